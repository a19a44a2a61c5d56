#pragma once

#include "core/base/text.h"

#include <optional>
#include <span>
#include <vector>

/// Locale-free helpers for UTF-8 text. Letter case is that of ASCII.
namespace st26 {

constexpr bool isDigit(char c)
{
    return c >= '0' && c <= '9';
}
constexpr bool isLower(char c)
{
    return c >= 'a' && c <= 'z';
}
constexpr bool isUpper(char c)
{
    return c >= 'A' && c <= 'Z';
}
constexpr bool isLetter(char c)
{
    return isLower(c) || isUpper(c);
}
constexpr bool isAscii(char c)
{
    return static_cast<unsigned char>(c) < 0x80;
}
constexpr char toLower(char c)
{
    return isUpper(c) ? static_cast<char>(c + ('a' - 'A')) : c;
}
constexpr char toUpper(char c)
{
    return isLower(c) ? static_cast<char>(c - ('a' - 'A')) : c;
}
constexpr bool contains(std::string_view text, std::string_view part)
{
    return text.find(part) != std::string_view::npos;
}
constexpr bool contains(std::string_view text, char c)
{
    return text.find(c) != std::string_view::npos;
}

std::string lowered(std::string_view text);
std::string uppered(std::string_view text);
bool equalsIgnoringCase(std::string_view a, std::string_view b);
bool allDigits(std::string_view text);
std::string withoutSpaces(std::string_view text);
/// Trimmed, with each run of white space as one space.
std::string simplified(std::string_view text);
std::string replaced(std::string_view text, std::string_view from, std::string_view to);
std::vector<std::string_view> split(std::string_view text, char separator);
std::string joined(std::span<const std::string_view> parts, std::string_view separator);

/// Digits only: no sign, no space, at most 18 of them.
std::optional<std::int64_t> parseCount(std::string_view text);

/// At most about `limit` bytes on one line, for quoting in a message.
std::string excerpt(std::string_view text, std::size_t limit = 60);

constexpr char32_t invalidCodePoint = 0xFFFFFFFF;
/// Reads the character at `offset` and moves past it; past one byte if that is not UTF-8.
char32_t nextCodePoint(std::string_view text, std::size_t& offset);
std::string toUtf8(char32_t codePoint);
/// "U+00E9"
std::string codePointName(char32_t codePoint);

/// Edits, swaps included, that turn `a` into `b` ignoring case; any value above `limit` means "more".
int editDistance(std::string_view a, std::string_view b, int limit);
/// The candidate that `text` most likely misspells, or nothing.
std::string_view nearest(std::string_view text, std::span<const std::string_view> candidates);

} // namespace st26
