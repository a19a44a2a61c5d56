#pragma once

#include <optional>
#include <string>

/// Writing text with the printable characters of Basic Latin (¶40(b)).
namespace st26 {

bool isBasicLatin(std::string_view text);
/// Typographic quotes, dashes and spaces as their plain counterparts. The meaning stays.
std::string withPlainPunctuation(std::string_view text);
/// No-break, ideographic and other spaces as plain ones; without what takes no room, such as a byte-order mark.
std::string withPlainSpaces(std::string text);
/// Also spells out Greek letters and signs, and drops accents. Nothing if other characters remain.
std::optional<std::string> spelledOut(std::string_view text);
/// A name from any script. Only a suggestion: kanji, for one, are read as Mandarin.
std::string transliterated(std::string_view name);

} // namespace st26
