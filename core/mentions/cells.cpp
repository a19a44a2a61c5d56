#include "core/mentions/cells.h"
#include "core/base/strings.h"
#include "core/notation/evidence.h"
#include "core/notation/parser.h"
#include "core/notation/words.h"
#include "core/office/content.h"
#include <QRegularExpression>

namespace st26 {

namespace {

Span without(const QString& text, Span span, QStringView front, QStringView back)
{
    while (!span.empty() && (text[span.begin].isSpace() || front.contains(text[span.begin])))
        ++span.begin;
    while (!span.empty() && (text[span.end - 1].isSpace() || back.contains(text[span.end - 1])))
        --span.end;
    return span;
}

/// One or two digits, or one of the first letters, set high at the end and nowhere else.
Position sizeOfFootnote(QStringView text)
{
    const auto high = std::ranges::count_if(text.right(4), isSetHigh);
    const QStringView mark = text.right(high);
    const bool digits = high <= 2 && std::ranges::all_of(mark, [](QChar c) { return c.digitValue() >= 0; });
    if (text.endsWith(u'†') || text.endsWith(u'‡'))
        return 1;
    return high > 0 && (digits || (high == 1 && QStringView(u"ᵃᵇᶜ").contains(mark))) &&
                   std::ranges::count_if(text, isSetHigh) == high
               ? high
               : 0;
}

} // namespace

ColumnRole roleOfHeading(const QString& heading)
{
    if (heading.size() > 80)
        return ColumnRole::Unused;
    static const auto rules = [] {
        const std::array<std::pair<ColumnRole, const char*>, 9> patterns{{
            {ColumnRole::Number,
             R"(seq(uence)?[ ._-]*id[ ._-]*(n[o°]|#|number|nr)(?![ .:s]*\d)|(^|[ (])seq[ ._-]*id[.:)]*$|^seq(uence)?[ ._-]*(no\.?|#|number)$|^sin:?$|(配列番号|序列号|서열 ?번호)(?! ?\d))"},
            {ColumnRole::MolType, R"(^mol_type$)"},
            {ColumnRole::Type, R"(^((mol(ecule|ecular)?|seq(uence)?)[ ._-]*)?typ(e)?\b|^molecule$|種類|タイプ|类型)"},
            {ColumnRole::Organism, R"(organism|species|espèce|^source$|生物|物种)"},
            {ColumnRole::Note,
             R"(^(notes?|comments?|commentaires?|description|remarks?|remarques?)\b|description$|備考|注記|説明|备注)"},
            {ColumnRole::Name, R"((\b|_)(name|nom|label|id|identifier)$|^name\b|名前|名称|配列名)"},
            {ColumnRole::Unused, R"(length|longueur|\blist(ing)?\b|\btable\b|position|identity|長さ|配列表)"},
            {ColumnRole::Residues,
             R"((\b|_)(s[eé]quences?|sequenz|seq(?![ ._-]*id)|residues|bases)(\b|_)|配列(?!番号)|序列(?!号)|서열(?! ?번호))"},
            {ColumnRole::Residues, R"(^((anti-?)?sense|guide|passenger)( strand)?( ?\(?[35].*)?$)"},
        }};
        std::vector<std::pair<ColumnRole, QRegularExpression>> compiled;
        compiled.reserve(patterns.size());
        for (const auto& [role, pattern] : patterns)
            compiled.emplace_back(role, QRegularExpression(pattern));
        return compiled;
    }();
    const QString text = heading.simplified().toLower();
    const auto rule = std::ranges::find_if(rules, [&](const auto& known) { return text.contains(known.second); });
    return rule == rules.end() ? ColumnRole::Unused : rule->first;
}

bool saysNothing(QStringView text)
{
    constexpr auto words =
        std::to_array<QStringView>({u"", u"-", u"--", u"---", u"/", u"na", u"n/a", u"n.a.", u"n.a", u"none", u"null",
                                    u"nil", u"not applicable", u"なし", u"无", u"없음"});
    text = text.trimmed();
    return text.size() < 16 &&
           std::ranges::any_of(words, [&](QStringView word) { return text.compare(word, Qt::CaseInsensitive) == 0; });
}

CellParts partsOf(const QString& text, bool numbered, bool thousands)
{
    static const QRegularExpression bracketed(R"((\s*)[(\[](\d{1,9})[)\]]$)");
    CellParts parts{without(text, {0, text.size()}, {}, {}), citationsIn(text, thousands)};
    if (!parts.citations.empty()) {
        const Span at = parts.citations[0].at;
        const Span before = without(text, {0, at.begin}, {}, u"([,;:");
        const Span after = without(text, {at.end, text.size()}, u")].,;:", {});
        parts.mixed = parts.citations.size() > 1 || (!before.empty() && !after.empty());
        parts.residues = parts.mixed ? parts.residues : before.empty() ? after : before;
    } else if (!parts.residues.empty() && QStringView(u")]").contains(text[parts.residues.end - 1])) {
        const Position from = std::max(parts.residues.begin, parts.residues.end - 16);
        const QRegularExpressionMatch match = bracketed.match(text.mid(from, parts.residues.end - from));
        if (match.hasMatch() && (numbered || match.capturedLength(1) > 0)) {
            parts.bracketed = match.captured(2).toLongLong();
            parts.residues.end = from + match.capturedStart();
        }
    }
    const Position mark =
        parts.mixed ? 0 : sizeOfFootnote(QStringView(text).mid(parts.residues.begin, parts.residues.size()));
    parts.footnote = mark > 0;
    parts.residues = without(text, {parts.residues.begin, parts.residues.end - mark}, {}, {});
    return parts;
}

CellKind kindOfCell(const QString& text, const SequenceFinder& finder)
{
    if (saysNothing(text))
        return CellKind::Empty;
    if (numbersIn(text, true))
        return citationsIn(text, true).empty() ? CellKind::Numbers : CellKind::Citation;
    const CellParts parts = partsOf(text, false, true);
    const QString sample = text.mid(parts.residues.begin, std::min<Position>(parts.residues.size(), 300));
    const std::string bytes = sample.toStdString();
    const LetterCounts letters(bytes);
    if (letters.total() < 2 ||
        (sample.size() < 30 && (roleOfHeading(sample) != ColumnRole::Unused || moleculeOfWords(bytes))))
        return CellKind::Other;
    Position covered = 0;
    for (const Written& written : finder.findIn(sample))
        covered +=
            written.certain ? LetterCounts(sample.mid(written.at.begin, written.at.size()).toStdString()).total() : 0;
    const bool oneWord = std::ranges::all_of(bytes, [](char c) { return isLetter(c) || c == '\n'; });
    if (covered * 10 >= letters.total() * 7 || (oneWord && letters.total() >= 24))
        return CellKind::Sequence;
    if (oneWord)
        return (std::ranges::none_of(bytes, isLower) && letters.of("bjouz") == 0) ||
                       letters.of("acgtun") == letters.total()
                   ? CellKind::Letters
                   : CellKind::Other;
    const bool name = std::ranges::any_of(bytes, isDigit) && bytes.find_first_of("('") == std::string::npos;
    return name || isProse(bytes) || readWritten(bytes).refusal ? CellKind::Other : CellKind::Letters;
}

} // namespace st26
