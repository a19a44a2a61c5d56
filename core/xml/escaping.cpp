#include "core/xml/escaping.h"

#include "core/base/latin.h"
#include "core/base/message.h"
#include "core/base/strings.h"

namespace st26 {
namespace {

constexpr std::array<bool, 256> special = [] {
    std::array<bool, 256> table{};
    for (std::size_t c = 0; c < 0x20; ++c)
        table[c] = true;
    for (const char c : std::string_view("<>&\"'"))
        table[static_cast<unsigned char>(c)] = true;
    return table;
}();

std::string_view spellingOf(char c, bool inAttribute)
{
    switch (c) {
    case '<':
        return "&lt;";
    case '>':
        return "&gt;";
    case '&':
        return "&amp;";
    case '"':
        return "&quot;";
    case '\'':
        return "&apos;";
    case '\r':
        return "&#13;";
    case '\n':
        return inAttribute ? "&#10;" : "\n";
    case '\t':
        return inAttribute ? "&#9;" : "\t";
    default:
        throw Failure(Message::tr("XML cannot hold the control character %1.").with(codePointName(c)));
    }
}

} // namespace

void appendEscaped(std::string& out, std::string_view text, bool inAttribute)
{
    std::size_t written = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (special[static_cast<unsigned char>(text[i])]) {
            out.append(text.substr(written, i - written)).append(spellingOf(text[i], inAttribute));
            written = i + 1;
        }
    }
    out.append(text.substr(written));
}

std::string escaped(std::string_view text, bool inAttribute)
{
    std::string out;
    appendEscaped(out, text, inAttribute);
    return out;
}

std::string storable(std::string_view text)
{
    if (isBasicLatin(text))
        return std::string(text);
    std::string out;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t start = at;
        const char32_t c = nextCodePoint(text, at);
        const bool allowed =
            c < 0x20 ? isSpace(static_cast<char>(c)) : c != 0xFFFE && c != 0xFFFF && c != invalidCodePoint;
        out += allowed ? text.substr(start, at - start) : " ";
    }
    return out;
}

} // namespace st26
