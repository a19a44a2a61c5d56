#include "core/mentions/citations.h"
#include <QRegularExpression>
#include <QRegularExpressionMatch>
#include <QRegularExpressionMatchIterator>

namespace st26 {

namespace {

constexpr const char* lead =
    R"((?:\bSEQ(?:UENCE)?[ .\n_-]{0,3}I\.?D\b\.?[\s_-]{0,3}(?:(?:NUMBERS?|N[O°R]\.?(?:'?S|\(S\))?|#)(?![a-z]))?|\bSEQ ?IDNOS?|配列番号|序列号|서열\s?번호))";

QRegularExpression patternOf(const QString& pattern)
{
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
}

} // namespace

std::vector<Citation> citationsIn(const QString& text, bool thousands)
{
    static const QString opening = QString(lead) + R"([\s.:]{0,6})";
    static const QRegularExpression start = patternOf(opening + R"((?=\d))");
    static const QRegularExpression plain(R"(\d{1,12})");
    static const QRegularExpression grouped(R"(\d{1,3}(?:,\d{3}){1,3}(?!,?\d)|\d{1,12})");
    static const QRegularExpression through =
        patternOf(R"(\s?(?:[-~〜]|\s?(?:to|through|thru|à|bis)\s|から|乃至|至)\s?\s?(?:)" + opening + R"()?(?=\d))");
    static const QRegularExpression comma = patternOf(
        R"(\s?(?:[,、]?\s{0,2}(?:and/or|and|or|et|ou|und|oder|&|及び|および|又は|または|若しくは|もしくは|と|和|或)|[,、/])\s{0,2}(?=\d))");
    // What shows that a number after "and" or a comma is a quantity.
    static const QRegularExpression quantity = patternOf(
        R"(\.\d|'|\s?(?:%|°|℃|個|残基|塩基)|[a-z]|[\s-](?:[mμµnpk]?[mlg]|bp|kb|kda|nt|aa|mers?|h|hours?|min|minutes?|days?|fold|times|units?|or more|or fewer|amino|nucleotides?|residues?|bases?|)"
        R"(substitutions?|mutations?|mismatch(?:es)?|copies|contiguous|consecutive|additional|further|other|conservative)\b)");
    const auto matchAt = [&](const QRegularExpression& pattern, qsizetype at) {
        return pattern.match(text, at, QRegularExpression::NormalMatch,
                             QRegularExpression::AnchorAtOffsetMatchOption |
                                 QRegularExpression::DontCheckSubjectStringMatchOption);
    };
    const auto numberAt = [&](qsizetype at) { return matchAt(thousands ? grouped : plain, at); };
    const auto valueOf = [](const QRegularExpressionMatch& match) { return match.captured().remove(',').toLongLong(); };

    std::vector<Citation> citations;
    for (QRegularExpressionMatchIterator all = start.globalMatch(text); all.hasNext();) {
        const QRegularExpressionMatch found = all.next();
        if (!citations.empty() && found.capturedStart() < citations.back().at.end)
            continue;
        const QRegularExpressionMatch first = numberAt(found.capturedEnd());
        Citation citation{{found.capturedStart(), first.capturedEnd()}, {{valueOf(first), valueOf(first)}}};
        while (true) {
            const QRegularExpressionMatch range = matchAt(through, citation.at.end);
            const QRegularExpressionMatch link = range.hasMatch() ? range : matchAt(comma, citation.at.end);
            const QRegularExpressionMatch next = link.hasMatch() ? numberAt(link.capturedEnd()) : link;
            if (!next.hasMatch() || matchAt(quantity, next.capturedEnd()).hasMatch())
                break;
            if (range.hasMatch() && valueOf(next) >= citation.ranges.back().last)
                citation.ranges.back().last = valueOf(next);
            else
                citation.ranges.push_back({valueOf(next), valueOf(next)});
            citation.at.end = next.capturedEnd();
        }
        citations.push_back(std::move(citation));
    }
    return citations;
}

bool isNumberHeading(const QString& cell)
{
    static const QRegularExpression heading = patternOf(lead);
    return cell.size() < 60 && cell.contains(heading) && citationsIn(cell, false).empty();
}

} // namespace st26
