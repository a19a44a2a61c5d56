#pragma once

#include <optional>
#include <string>
#include <vector>

/// Dates are text in the form CCYY-MM-DD, which sorts as they do.
namespace st26 {

bool isIsoDate(std::string_view text);
std::string today();
/// Each real date that some customary spelling of `text` may mean. "4/3/2023" has two.
std::vector<std::string> readingsOfDate(std::string_view text);
/// "21-Oct-1952" as "1952-10-21", and "Oct-1952" as "1952-10".
std::optional<std::string> fromFlatFileDate(std::string_view text);

} // namespace st26
