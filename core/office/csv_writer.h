#pragma once

#include <span>
#include <string>
#include <string_view>

namespace st26 {

/// One line of CSV. A cell that a spreadsheet would run as a formula gets an apostrophe in front.
std::string csvRow(std::span<const std::string_view> cells, char separator = ',');
/// With `sparing`, a dash or another sign that stands alone is left as it is.
std::string withFormulaGuard(std::string_view cell, bool sparing = false);
/// Takes that apostrophe off again.
std::string_view withoutFormulaGuard(std::string_view cell);

} // namespace st26
