#include "core/notation/plain_text.h"
#include "core/base/latin.h"
#include "core/base/strings.h"

namespace st26 {

namespace {

std::string plainFormOf(char32_t c, std::string_view bytes)
{
    if (c >= 0xFF01 && c <= 0xFF5E)
        return {static_cast<char>(c - 0xFEE0)};
    if (c >= U'₀' && c <= U'₉')
        return {static_cast<char>('0' + (c - U'₀'))};
    if (c == U'ʹ' || c == U'ʼ')
        return "'";
    if (c == U'∗')
        return "*";
    return c == invalidCodePoint ? std::string(bytes) : withPlainSpaces(withPlainPunctuation(bytes));
}

} // namespace

PlainText::PlainText(std::string_view original) : original_(original)
{
    if (std::ranges::all_of(original, isAscii))
        return;
    for (std::size_t at = 0; at < original.size();) {
        const std::size_t start = at;
        if (isAscii(original[at])) {
            plain_ += original[at++];
        } else {
            const char32_t c = nextCodePoint(original, at);
            plain_ += plainFormOf(c, original.substr(start, at - start));
        }
        offsets_.resize(plain_.size(), static_cast<Position>(start));
    }
    offsets_.push_back(std::ssize(original));
}

Span PlainText::originOf(Span span) const
{
    return offsets_.empty() ? span : Span{offsets_[span.begin], offsets_[span.end]};
}

bool PlainText::isSubscript(Position at) const
{
    return !offsets_.empty() && original_.substr(offsets_[at]).starts_with("\xE2\x82");
}

} // namespace st26
