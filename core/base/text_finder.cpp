#include "core/base/text_finder.h"
#include "core/base/strings.h"
#include <Qt>
#include <algorithm>

namespace st26 {

TextFinder::TextFinder(std::string_view words)
    : lowered_(lowered(words)), words_(toQString(words)), ascii_(std::ranges::all_of(words, isAscii))
{
}

bool TextFinder::isIn(std::string_view value) const
{
    if (ascii_)
        return lowered_.empty() || !std::ranges::search(value, lowered_, {}, [](char c) { return toLower(c); }).empty();
    return !std::ranges::all_of(value, isAscii) && toQString(value).contains(words_, Qt::CaseInsensitive);
}

} // namespace st26
