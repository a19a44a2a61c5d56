#include "core/base/strings.h"

#include <algorithm>
#include <cstdio>
#include <numeric>
#include <unicode/utf8.h>

namespace st26 {

std::string lowered(std::string_view text)
{
    std::string result(text);
    std::ranges::transform(result, result.begin(), toLower);
    return result;
}

std::string uppered(std::string_view text)
{
    std::string result(text);
    std::ranges::transform(result, result.begin(), toUpper);
    return result;
}

bool equalsIgnoringCase(std::string_view a, std::string_view b)
{
    return std::ranges::equal(a, b, [](char x, char y) { return toLower(x) == toLower(y); });
}

bool allDigits(std::string_view text)
{
    return !text.empty() && std::ranges::all_of(text, isDigit);
}

std::string withoutSpaces(std::string_view text)
{
    std::string result(text);
    std::erase_if(result, isSpace);
    return result;
}

std::string simplified(std::string_view text)
{
    std::string result;
    for (const char c : trim(text)) {
        if (!isSpace(c))
            result += c;
        else if (result.back() != ' ')
            result += ' ';
    }
    return result;
}

std::string replaced(std::string_view text, std::string_view from, std::string_view to)
{
    std::string result;
    for (auto at = text.find(from); !from.empty() && at != std::string_view::npos; at = text.find(from)) {
        result.append(text.substr(0, at)).append(to);
        text.remove_prefix(at + from.size());
    }
    return result.append(text);
}

std::vector<std::string_view> split(std::string_view text, char separator)
{
    std::vector<std::string_view> parts;
    for (auto at = text.find(separator); at != std::string_view::npos; at = text.find(separator)) {
        parts.push_back(text.substr(0, at));
        text.remove_prefix(at + 1);
    }
    parts.push_back(text);
    return parts;
}

std::string joined(std::span<const std::string_view> parts, std::string_view separator)
{
    std::string result;
    for (std::size_t i = 0; i < parts.size(); ++i)
        result.append(i > 0 ? separator : "").append(parts[i]);
    return result;
}

std::optional<std::int64_t> parseCount(std::string_view text)
{
    if (text.empty() || text.size() > 18)
        return std::nullopt;
    std::int64_t value = 0;
    for (const char c : text) {
        if (!isDigit(c))
            return std::nullopt;
        value = value * 10 + (c - '0');
    }
    return value;
}

std::string excerpt(std::string_view text, std::size_t limit)
{
    text = trim(text);
    if (text.size() <= limit)
        return simplified(text);
    while (limit > 0 && U8_IS_TRAIL(text[limit]))
        --limit;
    return simplified(text.substr(0, limit)) + "…";
}

char32_t nextCodePoint(std::string_view text, std::size_t& offset)
{
    const auto* bytes = reinterpret_cast<const std::uint8_t*>(text.data() + offset);
    const auto available = static_cast<int>(std::min<std::size_t>(4, text.size() - offset));
    int used = 0;
    UChar32 codePoint = 0;
    U8_NEXT(bytes, used, available, codePoint);
    offset += codePoint < 0 ? 1 : used;
    return codePoint < 0 ? invalidCodePoint : static_cast<char32_t>(codePoint);
}

std::string toUtf8(char32_t codePoint)
{
    std::array<char, 4> bytes{};
    std::size_t used = 0;
    U8_APPEND_UNSAFE(bytes, used, codePoint);
    return {bytes.data(), used};
}

std::string codePointName(char32_t codePoint)
{
    std::array<char, 16> name{};
    std::snprintf(name.data(), name.size(), "U+%04X", static_cast<unsigned>(codePoint));
    return name.data();
}

int editDistance(std::string_view a, std::string_view b, int limit)
{
    constexpr std::size_t longest = 127;
    if (a.size() > longest || b.size() > longest || std::abs(std::ssize(a) - std::ssize(b)) > limit)
        return limit + 1;
    std::array<std::array<int, longest + 1>, 3> rows; // NOLINT(*-member-init): each cell is written before it is read
    std::iota(rows[0].begin(), rows[0].begin() + std::ssize(b) + 1, 0);
    for (std::size_t i = 1; i <= a.size(); ++i) {
        auto& row = rows[i % 3];
        const auto& above = rows[(i - 1) % 3];
        int best = row[0] = static_cast<int>(i);
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const int change = toLower(a[i - 1]) == toLower(b[j - 1]) ? 0 : 1;
            row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + change});
            if (i > 1 && j > 1 && toLower(a[i - 1]) == toLower(b[j - 2]) && toLower(a[i - 2]) == toLower(b[j - 1]))
                row[j] = std::min(row[j], rows[(i - 2) % 3][j - 2] + 1);
            best = std::min(best, row[j]);
        }
        if (best > limit)
            return limit + 1;
    }
    return rows[a.size() % 3][b.size()];
}

std::string_view nearest(std::string_view text, std::span<const std::string_view> candidates)
{
    int limit = std::clamp(static_cast<int>(text.size()) / 3, 1, 3);
    std::string_view best;
    for (const auto candidate : candidates) {
        if (const int distance = editDistance(text, candidate, limit); distance <= limit) {
            best = candidate;
            limit = distance - 1;
        }
    }
    return best;
}

} // namespace st26
