#pragma once

#include <string>

namespace st26 {

/// Writes the five reserved characters as entities (¶41). A numeric reference is used only for white space that
/// would otherwise be read back as something else. Throws Failure on a control character, which XML cannot hold.
void appendEscaped(std::string& out, std::string_view text, bool inAttribute = false);
std::string escaped(std::string_view text, bool inAttribute = false);

/// The text with a space for each character that XML cannot hold.
std::string storable(std::string_view text);

} // namespace st26
