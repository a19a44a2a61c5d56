#include "core/xml/plain_scanner.h"

#include <algorithm>
#include <array>
#include <utility>

namespace st26 {
namespace {

constexpr std::size_t longestAttributeValue = 64;
/// No tag that is taken here is longer.
constexpr std::size_t longestTag = 128;

constexpr auto plainBytes = [] {
    std::array<bool, 256> plain{};
    // "]" could be the start of "]]>", which no value may hold.
    for (char c = ' '; c <= '~'; ++c)
        plain[static_cast<unsigned char>(c)] = std::string_view("<>&'\"]").find(c) == std::string_view::npos;
    return plain;
}();

/// Shaped to be vectorised.
template <std::size_t Count>
bool areLetters(const char* bytes)
{
    unsigned char others = 0;
    for (std::size_t i = 0; i < Count; ++i)
        others |= static_cast<unsigned char>(static_cast<unsigned char>((bytes[i] | 0x20) - 'a') >= 26);
    return others == 0;
}

std::size_t plainLength(std::string_view text)
{
    constexpr std::size_t stride = 16;
    std::size_t length = 0;
    while (length + stride <= text.size() && areLetters<stride>(&text[length]))
        length += stride;
    while (length < text.size() && plainBytes[static_cast<unsigned char>(text[length])])
        ++length;
    return length;
}

bool skip(std::string_view& text, std::string_view expected)
{
    const bool found = text.starts_with(expected);
    text.remove_prefix(found ? expected.size() : 0);
    return found;
}

} // namespace

PlainScanner::Stop PlainScanner::scan(std::string_view& text, Line& line)
{
    for (;;) {
        if (builder_.inValue()) {
            const std::size_t length = plainLength(text);
            builder_.appendValue(text.substr(0, length));
            text.remove_prefix(length);
            if (text.starts_with('&') && takeEntity(text))
                continue;
        } else {
            std::size_t length = 0;
            Line breaks = 0;
            for (; length < text.size() && (text[length] == '\t' || text[length] == '\n' || text[length] == ' ');
                 ++length)
                breaks += text[length] == '\n' ? 1 : 0;
            text.remove_prefix(length);
            line += breaks;
        }
        if (text.size() < longestTag)
            return Stop::NeedsMore;
        if (text[0] != '<' || !(text[1] == '/' ? takeEndTag(text) : takeStartTag(text, line)))
            return Stop::Irregular;
    }
}

bool PlainScanner::takeEntity(std::string_view& text)
{
    for (const auto& [entity, meaning] :
         {std::pair("&apos;", "'"), {"&quot;", "\""}, {"&gt;", ">"}, {"&lt;", "<"}, {"&amp;", "&"}}) {
        if (skip(text, entity)) {
            builder_.appendValue(meaning);
            return true;
        }
    }
    return false;
}

bool PlainScanner::takeStartTag(std::string_view& text, Line line)
{
    for (const Part part : shapeOf(open_.empty() ? Part::Root : open_.back()).children) {
        const std::string_view name = shapeOf(part).name;
        const char next = text[name.size() + 1];
        if ((next != '>' && next != ' ') || !builder_.hasPlaceFor(part) || !text.substr(1).starts_with(name))
            continue;
        if (open_.empty() && part != Part::SequenceData)
            return false;
        std::string_view rest = text.substr(name.size() + 2);
        XmlAttribute attribute;
        if (next == ' ') {
            if (attributesOf(part).empty())
                return false;
            attribute.name = xmlName(attributesOf(part).front());
            if (!skip(rest, attribute.name) || !skip(rest, "=\""))
                return false;
            attribute.value = rest.substr(0, plainLength(rest.substr(0, longestAttributeValue)));
            rest.remove_prefix(attribute.value.size());
            if (!skip(rest, "\">"))
                return false;
        }
        builder_.open(part, {&attribute, next == ' ' ? 1U : 0U}, line);
        open_.push_back(part);
        text = rest;
        return true;
    }
    return false;
}

bool PlainScanner::takeEndTag(std::string_view& text)
{
    if (open_.empty())
        return false;
    const std::string_view name = shapeOf(open_.back()).name;
    if (!text.substr(2).starts_with(name) || text[name.size() + 2] != '>')
        return false;
    builder_.endElement(name);
    open_.pop_back();
    text.remove_prefix(name.size() + 3);
    return true;
}

std::vector<Part> PlainScanner::handOver()
{
    return std::exchange(open_, {});
}

} // namespace st26
