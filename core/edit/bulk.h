#pragma once

#include "core/edit/draft.h"

namespace st26 {

/// One change to many sequences. Each kind reads only the fields that its comment names.
struct BulkEdit {
    enum class Kind : std::uint8_t {
        Organism,        ///< value
        Moltype,         ///< value
        MolType,         ///< value
        AddFeature,      ///< key; location, or the whole sequence; qualifier and value, if any
        ChangeFeature,   ///< key; value as the new key, location as the new location, either if given
        RemoveFeature,   ///< key
        AddQualifier,    ///< key, qualifier, value
        SetQualifier,    ///< key, qualifier, value
        RemoveQualifier, ///< key, or any; qualifier
        MarkResidue,     ///< find as the symbol, value as the modification
        ReplaceText,     ///< find, value; key and qualifier, or any
        Skip,
        Delete,
        Move, ///< value: the SEQ ID NO to stand before, or empty for the end
    };

    Kind kind = Kind::Organism;
    std::string key{};
    std::string location{};
    std::string qualifier{};
    std::string find{};
    std::string value{};
};

/// Sequences that the change does not suit, such as proteins for a nucleotide key, are left alone. Throws Failure if
/// a field that is needed is empty or wrong.
void applyBulk(Draft& draft, const std::vector<int>& indexes, const BulkEdit& edit, const Progress& progress = {});

} // namespace st26
