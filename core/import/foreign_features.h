#pragma once

#include "core/import/importer.h"

namespace st26 {

/// Features of other standards, made into those of Annex I.

struct ForeignFeature {
    Line line = 0;
    std::string key{};
    std::string location{};
    /// A flag has an absent value.
    std::vector<std::pair<std::string, Text>> qualifiers{};

    /// Empty if there is none.
    std::string_view valueOf(std::string_view name) const;
};

/// What is known of the record that the features come from.
struct ForeignRecord {
    bool circular = false;
    /// Its own names, which a location may cite.
    std::vector<std::string> accessions{};
    /// A location that cannot be converted is kept for the user to mend, and not only logged.
    bool keepsFaultyLocations = false;
};

/// Adds the features to the sequence, and logs all that is converted or left out. The first source feature gives its
/// other qualifiers to the sequence's own; the caller has read its organism and mol_type.
void adoptFeatures(Importer& importer, Sequence& sequence, std::vector<ForeignFeature> features,
                   const ForeignRecord& record);

} // namespace st26
