#pragma once

#include <span>
#include <string_view>

namespace st26 {

/// The name that `text` is a slip of the pen for, or nothing. Numbers, short words and the kinds of RNA and DNA must be
/// the same in both, since one letter changes what those mean.
std::string_view misspeltName(std::string_view text, std::span<const std::string_view> names);

} // namespace st26
