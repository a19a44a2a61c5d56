#include "core/base/latin.h"

#include "core/base/strings.h"

#include <QChar>
#include <QRegularExpression>
#include <algorithm>
#include <map>
#include <memory>
#include <mutex>
#include <unicode/translit.h>

namespace st26 {
namespace {

std::optional<std::string_view> plainPunctuation(char32_t c)
{
    const auto among = [c](std::u32string_view set) { return set.find(c) != std::u32string_view::npos; };
    if (among(U"‘’‚‛′´"))
        return "'";
    if (among(U"“”„‟″«»"))
        return "\"";
    if (among(U"\u2010\u2011\u2012\u2013\u2014\u2015\u2212"))
        return "-";
    if (among(U"\u00A0\u202F\u205F\u3000") || (c >= 0x2000 && c <= 0x200A))
        return " ";
    if (among(U"\u00AD\u200B\u2060\uFEFF"))
        return "";
    return c == U'…' ? std::optional<std::string_view>("...") : std::nullopt;
}

std::optional<std::string> nameOfSign(char32_t c)
{
    constexpr std::array<std::string_view, 25> greek{"alpha",   "beta", "gamma", "delta",  "epsilon", "zeta", "eta",
                                                     "theta",   "iota", "kappa", "lambda", "mu",      "nu",   "xi",
                                                     "omicron", "pi",   "rho",   "sigma",  "sigma",   "tau",  "upsilon",
                                                     "phi",     "chi",  "psi",   "omega"};
    if (c >= U'α' && c <= U'ω')
        return std::string(greek[c - U'α']);
    if (c >= U'Α' && c <= U'Ω')
        return uppered(greek[c - U'Α'].substr(0, 1)).append(greek[c - U'Α'].substr(1));
    constexpr auto signs = std::to_array<std::pair<char32_t, std::string_view>>({{U'\u00B5', "micro"},
                                                                                 {U'°', " degrees "},
                                                                                 {U'±', "+/-"},
                                                                                 {U'≥', ">="},
                                                                                 {U'≤', "<="},
                                                                                 {U'→', "->"},
                                                                                 {U'™', "(TM)"},
                                                                                 {U'®', "(R)"},
                                                                                 {U'©', "(C)"},
                                                                                 {U'℃', " degrees C"},
                                                                                 {U'×', "x"},
                                                                                 {U'·', "."}});
    const auto found = std::ranges::find(signs, c, &std::pair<char32_t, std::string_view>::first);
    if (found != signs.end())
        return std::string(found->second);
    const bool control = (c < ' ' && !isSpace(static_cast<char>(c))) || (c >= 0x7F && c < 0xA0);
    return control ? std::optional<std::string>(" ") : std::nullopt;
}

template <class Replace>
std::string mapCharacters(std::string_view text, const Replace& replace)
{
    std::string result;
    for (std::size_t offset = 0; offset < text.size();) {
        const std::size_t start = offset;
        const auto replacement = replace(nextCodePoint(text, offset));
        result += replacement ? std::string_view(*replacement) : text.substr(start, offset - start);
    }
    return result;
}

/// Signs whose meaning lies in their neighbours: powers, the mu of a unit, and ß where it stands for beta.
std::string inContext(std::string_view text)
{
    static const QRegularExpression power("[⁺⁻]?[⁰¹²³⁴-⁹]+|[₀-₉]+");
    static const QRegularExpression micro(R"(μ(?=(?:[MmgLls]|mol|Ci)\b))");
    static const QRegularExpression beta(R"((?<!\p{L})ß|(?<=\p{Lu}{2})ß)");
    QString result = toQString(text).replace(micro, "µ").replace(beta, "β");
    QRegularExpressionMatch match;
    for (qsizetype at = 0; (at = result.indexOf(power, at, &match)) >= 0;) {
        const QString plain = match.captured().normalized(QString::NormalizationForm_KC).replace(u'−', u'-');
        result.replace(at, match.capturedLength(), result[at] >= u'₀' ? plain : '^' + plain);
    }
    return result.toStdString();
}

std::string transform(std::string_view text, const char* id)
{
    static std::mutex mutex;
    static std::map<std::string, std::unique_ptr<icu::Transliterator>> made;
    const std::scoped_lock lock(mutex);
    auto& transliterator = made[id];
    UErrorCode status = U_ZERO_ERROR;
    if (!transliterator)
        transliterator.reset(icu::Transliterator::createInstance(id, UTRANS_FORWARD, status));
    auto unicode = icu::UnicodeString::fromUTF8(text);
    if (transliterator)
        transliterator->transliterate(unicode);
    std::string result;
    unicode.toUTF8String(result);
    return result;
}

} // namespace

bool isBasicLatin(std::string_view text)
{
    return std::ranges::all_of(text, [](char c) { return (c >= ' ' && c <= '~') || isSpace(c); });
}

std::string withPlainPunctuation(std::string_view text)
{
    return isBasicLatin(text) ? std::string(text) : mapCharacters(text, plainPunctuation);
}

std::optional<std::string> spelledOut(std::string_view text)
{
    if (isBasicLatin(text))
        return simplified(text);
    std::string result = mapCharacters(withPlainPunctuation(inContext(text)), nameOfSign);
    if (!isBasicLatin(result))
        result = transform(result, "Latin-ASCII");
    return isBasicLatin(result) ? std::optional(simplified(result)) : std::nullopt;
}

std::string transliterated(std::string_view name)
{
    std::string result = transform(withPlainPunctuation(name), "Any-Latin; Latin-ASCII");
    std::erase_if(result, [](char c) { return !isAscii(c); });
    return simplified(result);
}

std::string withPlainSpaces(std::string text)
{
    if (std::ranges::all_of(text, [](char c) { return isAscii(c) && (c >= ' ' || c == '\n'); }))
        return text;
    std::size_t kept = 0;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t start = at;
        const char32_t c = isAscii(text[at]) ? static_cast<unsigned char>(text[at++]) : nextCodePoint(text, at);
        if (c == 0xFEFF || c == 0x200B || c == 0xAD || c == 0x1A)
            continue;
        if (c == '\f' || c == '\v' || (c >= 0x80 && c != invalidCodePoint && QChar::isSpace(c)))
            text[kept++] = ' ';
        else
            for (std::size_t i = start; i < at; ++i)
                text[kept++] = text[i];
    }
    text.resize(kept);
    return text;
}

} // namespace st26
