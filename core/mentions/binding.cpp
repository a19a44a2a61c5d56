#include "core/mentions/binding.h"
#include <QRegularExpression>

namespace st26 {

namespace {

constexpr std::size_t longestList = 50;

/// How loosely the words between a run and a citation bind them, from the tightest.
enum class Bond : std::uint8_t { Bracket, Adjacent, Loose, NextLine, Heading, None };

QRegularExpression patternOf(const char* pattern)
{
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption);
}

Bond bondOf(QString gap, bool runFirst)
{
    static const QRegularExpression beforeCitation = patternOf(
        R"(^(?:(?:which is|i\.e\.|see|as)?\s?(?:(?:set forth|shown|given|represented|identified|designated|depicted|listed)\s(?:herein\s)?(?:in|by|as)|designated)?)$)");
    static const QRegularExpression afterCitation = patternOf(
        R"(^(?:(?:which\s)?(?:is|are|reads?|has|have|having|with(?=.*sequence)|consists of|consisting of|namely|i\.e\.)?\s?(?:the\s)?(?:following\s)?(?:(?:nucleotide|amino acid|DNA|RNA)\s)?(?:sequences?)?|)"
        R"((?:is\s)?(?:as follows|(?:shown|given|set forth|provided) below)|は)$)");
    static const QRegularExpression marks(R"re([\s()\[\]{}:;,="「」、|*⁰¹²³⁴-⁹-]+)re");
    // A short label may stand between them, in brackets of its own or in those of the citation.
    static const QRegularExpression label =
        patternOf(R"(\((?![^()]*\b(?:see|cf|compare|e\.g|from|unlike|versus)\b)[^()\n]{1,40}(?:\)|[,;](?=\s*$)))");
    if (gap == u" (")
        return runFirst ? Bond::Bracket : Bond::Adjacent;
    const bool labelled = gap.contains(label);
    if (labelled)
        gap.replace(label, gap.count('(') > gap.count(')') && gap.count('(') == 1 ? "(" : "");
    if (!QString(gap).replace(marks, " ").trimmed().contains(runFirst ? beforeCitation : afterCitation))
        return Bond::None;
    const auto has = [&](QStringView any) {
        return std::ranges::any_of(any, [&](QChar c) { return gap.contains(c); });
    };
    if (has(u")]") && has(u",;") && !(runFirst && has(u"([")))
        return Bond::None;
    return has(u"\n")                 ? Bond::NextLine
           : has(u",;)]") || labelled ? Bond::Loose
           : has(u"([") && runFirst   ? Bond::Bracket
                                      : Bond::Adjacent;
}

class Binder {
public:
    Binder(const QString& text, std::span<const Written> runs, std::span<const Citation> citations)
        : text_(text), runs_(runs), citations_(citations), bindings_(runs.size()), used_(citations.size())
    {
    }

    std::vector<Binding> run()
    {
        for (int c = 0; c < std::ssize(citations_); ++c)
            c = bindList(c);
        findLinks();
        for (const Bond loosest : {Bond::Bracket, Bond::Adjacent, Bond::Loose, Bond::Heading})
            bindChains(loosest);
        return std::move(bindings_);
    }

private:
    struct Link {
        int run;
        int citation;
        Bond bond;
    };

    QString between(Position begin, Position end) const { return text_.mid(begin, std::max<Position>(0, end - begin)); }

    QString restOfLine(Position from) const
    {
        const QString rest = text_.mid(from, 130);
        return rest.left(rest.indexOf('\n'));
    }

    Bond bondBetween(const Written& run, const Citation& citation) const
    {
        static const QRegularExpression nothing(R"(^[\s)\].,;|]*$)");
        const bool runFirst = run.at.end <= citation.at.begin;
        const Span gap = runFirst ? Span{run.at.end, citation.at.begin} : Span{citation.at.end, run.at.begin};
        if (gap.size() < 0 || gap.size() > 160 || citation.use == Citation::Use::Related)
            return Bond::None;
        const QString words = between(gap.begin, gap.end);
        const Bond bond = gap.size() > 80 ? Bond::None : bondOf(words, runFirst);
        // A citation on the next line must be all of that line, or in brackets.
        if (runFirst)
            return bond == Bond::NextLine && !words.contains('(') && !restOfLine(citation.at.end).contains(nothing)
                       ? Bond::None
                       : bond;
        const QString line = restOfLine(gap.begin).trimmed();
        const bool heads = run.certain && !line.endsWith('.') && words.contains('\n') && words.trimmed() == line &&
                           citation.use == Citation::Use::Whole && !line.contains(" compris") &&
                           !line.contains(" includ") && !line.contains(" contain");
        return bond == Bond::None && heads ? Bond::Heading : bond;
    }

    int firstRunAfter(Position at) const
    {
        return static_cast<int>(
            std::ranges::lower_bound(runs_, at, {}, [](const Written& run) { return run.at.begin; }) - runs_.begin());
    }

    /// The runs of one list, going away from the citation at `near` until `limit`. Empty unless there are `count`.
    std::vector<int> listOf(int near, int step, Position limit, std::size_t count) const
    {
        static const QRegularExpression stop(R"([.;。](?:\s|$))");
        std::vector<int> all;
        std::vector<int> certain;
        for (int r = near;
             r >= 0 && r < std::ssize(runs_) && (step < 0 ? runs_[r].at.begin >= limit : runs_[r].at.end <= limit);
             r += step) {
            const Span gap =
                r == near ? Span() : Span{runs_[std::min(r, r - step)].at.end, runs_[std::max(r, r - step)].at.begin};
            if (gap.size() > 70 || between(gap.begin, gap.end).contains(stop) || all.size() > 2 * longestList)
                break;
            all.push_back(r);
            if (runs_[r].certain)
                certain.push_back(r);
        }
        std::vector<int>& list = certain.size() == count && certain[0] == near ? certain : all;
        list.resize(list.size() < count ? 0 : count);
        std::ranges::sort(list);
        return list;
    }

    /// For "A and B (SEQ ID NOs: 2 and 1, respectively)". Returns the last citation that it has dealt with.
    int bindList(int first)
    {
        static const QRegularExpression joint(R"(^\s?(?:,|,?\s?(?:and|or|et|und|及び|および|和))\s?$)");
        static const QRegularExpression respectively = patternOf(R"(^[^.;]{0,12}(?:respective|それぞれ|分别))");
        int last = first;
        while (last + 1 < std::ssize(citations_) && citations_[last + 1].at.begin - citations_[last].at.end < 8 &&
               between(citations_[last].at.end, citations_[last + 1].at.begin).contains(joint))
            ++last;
        std::vector<std::int64_t> numbers;
        for (int c = first; c <= last; ++c)
            std::ranges::copy(citations_[c].numbers(longestList), std::back_inserter(numbers));
        if (numbers.size() < 2 || citations_[first].use != Citation::Use::Whole)
            return last;
        const Citation whole{{citations_[first].at.begin, citations_[last].at.end}, {}};
        const int after = firstRunAfter(whole.at.end);
        const bool before = after > 0 && bondBetween(runs_[after - 1], whole) <= Bond::NextLine;
        std::vector<int> list;
        if (before)
            list = listOf(after - 1, -1, first > 0 ? citations_[first - 1].at.end : 0, numbers.size());
        else if (after < std::ssize(runs_) && bondBetween(runs_[after], whole) <= Bond::NextLine)
            list = listOf(after, 1, last + 1 < std::ssize(citations_) ? citations_[last + 1].at.begin : text_.size(),
                          numbers.size());
        const bool ordered =
            !list.empty() && text_.mid(before ? whole.at.end : runs_[list.back()].at.end, 30).contains(respectively);
        if (list.empty() ||
            (last > first && !ordered && !between(runs_[list.back()].at.end, whole.at.begin).contains('(')))
            return last;
        for (std::size_t i = 0; i < list.size(); ++i)
            bindings_[list[i]] = {first, numbers[i], !ordered && last == first};
        std::fill(used_.begin() + first, used_.begin() + last + 1, true);
        return last;
    }

    /// Each joins a citation and the run next to it, in the order of the text.
    void findLinks()
    {
        for (int c = 0; c < std::ssize(citations_); ++c) {
            const int after = firstRunAfter(citations_[c].at.end);
            const auto link = [&](int r, bool adjacent) {
                if (const Bond bond = adjacent ? bondBetween(runs_[r], citations_[c]) : Bond::None; bond != Bond::None)
                    links_.push_back({r, c, bond});
            };
            if (after > 0)
                link(after - 1, c == 0 || citations_[c - 1].at.end <= runs_[after - 1].at.begin);
            // A name may stand between a heading's citation and its sequence.
            for (int r = after; r < std::min<std::ptrdiff_t>(std::ssize(runs_), after + 4); ++r) {
                link(r, c + 1 == std::ssize(citations_) || runs_[r].at.end <= citations_[c + 1].at.begin);
                if (runs_[r].certain)
                    break;
                if (!links_.empty() && links_.back().run == r && r + 1 < std::ssize(runs_) && runs_[r + 1].certain &&
                    bondBetween(runs_[r + 1], citations_[c]) == Bond::Heading)
                    links_.pop_back();
            }
        }
    }

    void take(const Link& link)
    {
        const Citation& citation = citations_[link.citation];
        if (bindings_[link.run].citation >= 0 || used_[link.citation])
            return;
        bindings_[link.run] = {link.citation, citation.single() ? citation.ranges[0].first : 0};
        used_[link.citation] = true;
    }

    /// Where as many runs as citations alternate, only one pairing leaves none over. Otherwise the tightest bond wins.
    void bindChains(Bond loosest)
    {
        std::vector<Link> chain;
        const auto settle = [&] {
            if (chain.size() % 2 == 0)
                std::ranges::stable_sort(chain, {}, &Link::bond);
            for (std::size_t i = 0; i < chain.size(); i += chain.size() % 2 + 1)
                take(chain[i]);
            chain.clear();
        };
        for (const Link& link : links_) {
            if (link.bond > loosest || bindings_[link.run].citation >= 0 || used_[link.citation])
                continue;
            if (!chain.empty() && chain.back().run != link.run && chain.back().citation != link.citation)
                settle();
            chain.push_back(link);
        }
        settle();
    }

    const QString& text_;
    std::span<const Written> runs_;
    std::span<const Citation> citations_;
    std::vector<Binding> bindings_;
    std::vector<bool> used_;
    std::vector<Link> links_;
};

} // namespace

std::vector<Binding> bindingsOf(const QString& text, std::span<const Written> runs, std::span<const Citation> citations)
{
    return Binder(text, runs, citations).run();
}

} // namespace st26
