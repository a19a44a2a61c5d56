#include "core/mentions/citations.h"
#include "core/base/strings.h"
#include "core/office/content.h"
#include <QRegularExpression>
#include <QRegularExpressionMatch>
#include <QRegularExpressionMatchIterator>

namespace st26 {

namespace {

constexpr const char* lead =
    R"((?:(?<![a-z])SEQ(?:UENCE)?[ .\n_-]{0,3}I\.?D(?![a-z])\.?[\s_-]{0,3}(?:(?:NUMBERS?|N[O°ºR]\.?(?:'?S|\(S\))?|#)(?![a-z]))?|(?<![a-z])SEQ ?IDNOS?|配列番号|序列号|서열\s?번호))";

QRegularExpression patternOf(const QString& pattern)
{
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
}

/// Reads "residues 1-10 of", "a variant of" and "the nucleotide sequence of" before it.
void qualify(Citation& citation, const QString& text)
{
    static const QString of =
        R"(\s+(?:the\s+)?(?:(?:amino acid |nucleotide |nucleic acid )?sequence\s+(?:as\s+)?(?:of|(?:set forth|shown) in)\s+)?$)";
    static const QString stretch = R"(\d{1,9}(?:\s?(?:-|\.\.|to|through)\s?\d{1,9})?)";
    static const QRegularExpression positions = patternOf(
        R"(\b(?:(?:amino acid |nucleotide )?(?:residues?|positions?)|amino acids?|nucleotides?|bases?|aa|nt)\s+()" +
        stretch + R"((?:(?:,|,?\s(?:and|or|and/or))\s?)" + stretch + R"()*)\s+(?:of|in))" + of);
    static const QRegularExpression part =
        patternOf(R"((?:\d|fragments?|portions?|parts?|subsequences?)\s(?:of|in|within|de|du|de la))" + of);
    static const QRegularExpression related = patternOf(
        R"((?:(?:variants?|mutants?|derivatives?|analog(?:ue)?s?|homolog(?:ue)?s?|complements?|forms?|versions?|positions? \S+)\s(?:of|in)|)"
        R"(\bfrom|\bon|(?:identical|identity|similar|complementary|relative|compared|homologous|binds?|binding|fused|linked|hybridi[sz]\w+)\s(?:to|with)|)"
        R"(encod(?:es|ing|ed by)|coding for|target(?:s|ing)|against))" +
        of);
    static const QRegularExpression type = patternOf(
        R"(\b(?:(amino[ -]acid|(?:poly)?peptide|protein)|(?:poly)?nucleotide|nucleic[ -]acid|c?DNA|m?RNA)\ssequences?\s(?:as\s)?(?:of|according to|(?:set forth|shown|given|represented) (?:in|by|as))\s$)");
    static const QRegularExpression scheme =
        patternOf(R"(^[^.;]{0,60}\b(?:Kabat|Chothia|IMGT|EU (?:index|numbering))\b)");
    static const QRegularExpression digits(R"(\d+)");
    // All of those end in a word.
    if (citation.at.begin < 3 || !text[citation.at.begin - 1].isSpace() || !text[citation.at.begin - 2].isLetter())
        return;
    const Position from = std::max<Position>(0, citation.at.begin - 110);
    const QString before = text.mid(from, citation.at.begin - from).replace('\n', ' ');
    if (const QRegularExpressionMatch match = type.match(before); match.hasMatch())
        citation.protein = match.hasCaptured(1);
    const QRegularExpressionMatch named = positions.match(before);
    if (!named.hasMatch()) {
        citation.use = before.contains(related) ? Citation::Use::Related
                       : before.contains(part)  ? Citation::Use::Part
                                                : Citation::Use::Whole;
        return;
    }
    citation.use = Citation::Use::Part;
    citation.at.begin = from + named.capturedStart();
    if (text.mid(citation.at.end, 90).contains(scheme) || before.contains("Kabat") || before.contains("EU "))
        return;
    std::vector<Position> all;
    for (const QRegularExpressionMatch& number : digits.globalMatch(named.captured(1)))
        all.push_back(number.captured().toLongLong());
    citation.highest = std::ranges::max(all);
    if (all.size() == 2 && all[0] > 0 && !named.captured(1).contains(',') && !named.captured(1).contains("and") &&
        !named.captured(1).contains(" or"))
        citation.residues = {all[0] - 1, all[1]};
}

} // namespace

std::vector<std::int64_t> Citation::numbers(std::size_t most) const
{
    std::vector<std::int64_t> all;
    for (const auto& [first, last] : ranges) {
        for (std::int64_t number = first; number <= last && all.size() <= most; ++number)
            all.push_back(number);
    }
    return all.size() > most ? std::vector<std::int64_t>() : all;
}

std::vector<Citation> citationsIn(const QString& text, bool thousands)
{
    static const QString opening = QString(lead) + R"([\s.:_]{0,6}(?:\[\[[^\]]{1,40}\]\]\s?)?)";
    static const QRegularExpression start = patternOf(opening + R"((?=\d))");
    static const QRegularExpression plain(R"(\d{1,12})");
    static const QRegularExpression grouped(R"(\d{1,3}(?:,\d{3}){1,3}(?!,?\d)|\d{1,12})");
    static const QRegularExpression through = patternOf(
        R"(\s?(?:[-~〜]|\s?(?:to|through|thru|à|bis)\s|から|乃至|至|\s?내지)\s?\s?(?:)" + opening + R"()?(?=\d))");
    static const QRegularExpression comma = patternOf(
        R"(\s?(?:[,、]?\s{0,2}(?:and/or|and|or|et|ou|und|oder|&|及び|および|又は|または|若しくは|もしくは|と|和|或|및|또는)|[,、/])\s{0,2}(?=\d))");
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
    if (std::ranges::none_of(text, [](QChar c) { return c >= u'0' && c <= u'9'; }))
        return citations;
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
        qualify(citation, text);
        citation.at.begin = std::max(citation.at.begin, citations.empty() ? 0 : citations.back().at.end);
        citations.push_back(std::move(citation));
    }
    return citations;
}

std::optional<Citation> numbersIn(const QString& cell, bool thousands)
{
    static const QRegularExpression frame(R"(^[\s(\[#]*|(?:\.0+)?[\s)\].:*†‡⁰¹²³⁴-⁹ᵃ-ᶻ]*$)");
    static const QRegularExpression lines(R"((?<=\d)[.)]?\s*[\n;]\s*\(?(?=\d))");
    const auto isDigit = [](QChar c) { return c >= u'0' && c <= u'9'; };
    if (!cell.isEmpty() && cell.size() < 12 && std::ranges::all_of(cell, isDigit))
        return Citation{{0, cell.size()}, {{cell.toLongLong(), cell.toLongLong()}}};
    if (cell.size() > 200 || std::ranges::none_of(cell, isDigit))
        return std::nullopt;
    QString text = QString(cell).remove(frame).replace(lines, ", ");
    if (!text.isEmpty() && isDigit(text[0]))
        text.prepend("SEQ ID NO: ");
    std::vector<Citation> found = citationsIn(text, thousands);
    if (found.size() != 1 || found[0].at != Span{0, text.size()} || found[0].use != Citation::Use::Whole)
        return std::nullopt;
    found[0].at = {0, cell.size()};
    return found[0];
}

std::int64_t numberInName(std::string_view name)
{
    // Our own FASTA files begin each header so.
    constexpr std::string_view own = "SEQ_ID_NO_";
    if (const auto number =
            name.starts_with(own) ? parseCount(name.substr(0, name.find(' ')).substr(own.size())) : std::nullopt)
        return *number;
    if (name.find_first_of("Qq") == std::string_view::npos && std::ranges::all_of(name, isAscii))
        return 0;
    // A name may go on with a number, as in "SEQ ID NO: 3, 21 nt" and "SEQ_ID_NO_3_VH".
    const std::vector<Citation> found = citationsIn(plainOf(toQString(name.substr(0, 400))).replace('_', ' '), false);
    const auto whole = std::ranges::find(found, Citation::Use::Whole, &Citation::use);
    return whole != found.end() && whole->single() ? whole->ranges[0].first : 0;
}

bool isNumberHeading(const QString& cell)
{
    static const QRegularExpression heading = patternOf(lead);
    return cell.size() < 60 && cell.contains(heading) && citationsIn(cell, false).empty();
}

} // namespace st26
