#include "core/base/script.h"
#include <algorithm>

namespace st26 {

std::string languageOfScript(const QString& text)
{
    const auto count = [&](QChar::Script script) {
        return std::ranges::count(text, script, [](QChar c) { return c.script(); });
    };
    const auto latin = count(QChar::Script_Latin);
    const auto han = count(QChar::Script_Han);
    const auto kana = count(QChar::Script_Hiragana) + count(QChar::Script_Katakana);
    // These words have no kana, and are not Chinese.
    const bool japanese = kana > 0 || text.contains(u"会社") || text.contains(u"大学法人");
    if (count(QChar::Script_Hangul) * 8 > latin)
        return "ko";
    if ((han + kana) * 8 > latin)
        return japanese ? "ja" : "zh";
    return count(QChar::Script_Cyrillic) * 2 > latin ? "ru" : "en";
}

} // namespace st26
