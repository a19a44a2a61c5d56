#pragma once

#include "core/import/importer.h"

namespace st26 {

/// The numbered fields of an ST.25 text listing.

struct St25Field {
    int tag = 0;
    Line line = 0;
    /// Trimmed, without the label that the USPTO adds, and without empty lines after the first.
    std::vector<std::string_view> lines{};

    /// On one line.
    std::string value() const;
};

std::vector<St25Field> st25FieldsOf(std::string_view text, Importer& importer);
/// From the fields before the first sequence.
Header st25HeaderOf(std::span<const St25Field> fields, Importer& importer);

} // namespace st26
