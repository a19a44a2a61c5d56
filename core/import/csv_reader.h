#pragma once

#include "core/import/table.h"
#include <optional>

namespace st26 {

/// The rows of CSV or TSV text, without the empty ones, under whichever separator makes the best table of it.
/// Nothing if none makes a table of sequences.
std::optional<Table> tableOfText(std::string_view text);

} // namespace st26
