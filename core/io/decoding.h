#pragma once

#include "core/base/message.h"

#include <optional>

/// From bytes as people save them to UTF-8.
namespace st26 {

constexpr std::string_view utf8Mark = "\xEF\xBB\xBF";

struct Decoded {
    /// Without a byte-order mark. Line ends are as they were.
    std::string text;
    /// Empty for UTF-8.
    std::string encoding{};
    /// The first byte that is not UTF-8, if the encoding had to be guessed.
    std::optional<std::size_t> guessedAt{};
};

/// UTF-16 or UTF-32, if the first bytes show it by a mark or by their zeros; else empty.
std::string_view wideEncodingOf(std::string_view start);
/// The encoding that an XML declaration at the start names; empty if there is none.
std::string_view declaredEncodingOf(std::string_view start);
bool namesUtf8(std::string_view encoding);
std::optional<std::size_t> firstInvalidUtf8(std::string_view bytes);
/// Nothing if the encoding is unknown or the bytes are not valid in it.
std::optional<std::string> decodeAs(std::string_view bytes, const std::string& encoding);

/// Trusts a byte-order mark, then valid UTF-8, then an XML declaration; failing all three, guesses.
Decoded decode(std::string bytes);

/// Turns CR LF and CR into LF, in place. `afterCr` carries the state from one block to the next.
void normaliseLineEnds(std::string& text, bool& afterCr);
void normaliseLineEnds(std::string& text);

} // namespace st26
