#include "core/review/crosscheck.h"
#include "core/base/strings.h"
#include "core/mentions/citations.h"
#include "core/notation/finder.h"
#include "core/review/difference.h"
#include <QRegularExpression>
#include <QStringView>
#include <set>
#include <tuple>

namespace st26 {

namespace {

/// How loosely the text between a run and a citation binds them; nothing if it does not.
std::optional<int> distanceOf(const QString& gap, bool runFirst)
{
    static const QRegularExpression beforeCitation(
        R"(^(?:(?:which is|i\.e\.|see|as)?\s?(?:(?:set forth|shown|given|represented|identified|designated|depicted|listed)\s(?:in|by|as)|designated)?)$)");
    static const QRegularExpression afterCitation(
        R"(^(?:(?:which\s)?(?:is|reads|has|having|with|consists of|consisting of|namely|i\.e\.)?\s?(?:the\s)?(?:following\s)?(?:(?:nucleotide|amino acid|DNA|RNA)\s)?(?:sequence)?|は)$)");
    static const QRegularExpression marks(R"re([\s()\[\]{}:;,="「」、|*-]+)re");
    if (gap.size() > 60 ||
        !QString(gap).replace(marks, " ").trimmed().contains(runFirst ? beforeCitation : afterCitation))
        return std::nullopt;
    const auto has = [&](const char* any) { return gap.toStdString().find_first_of(any) != std::string::npos; };
    if (has(")]") && has(",;") && !(runFirst && has("([")))
        return std::nullopt;
    return (has("([") ? 0 : 1) + (has(",;") ? 2 : 0) + (has(")]") ? 2 : 0) + (has("\n") ? 3 : 0);
}

struct PrintedRun {
    Span at;
    std::string residues;
    bool protein;
    bool certain;
};

class PassageChecker {
public:
    PassageChecker(const Listing& listing, const Specification& specification)
        : listing_(listing), plainText_(specification.plainText), cited_(listing.size())
    {
        for (int i = 0; i < listing.size(); ++i) {
            numbers_.emplace(parseCount(listing.entries[i].number.trimmed()).value_or(-1), i);
            residues_.push_back(lowered(disclosedResiduesOf(listing.sequence(i))));
        }
        wholes_.insert(residues_.begin(), residues_.end());
        for (const Passage& passage : specification.passages)
            finder_.learnWords(passage.cells.join(' '));
    }

    void check(const Passage& passage)
    {
        text_ = textOf(passage);
        line_ = passage.line;
        citations_ = citationsIn(text_, listing_.size() >= 1000);
        runs_.clear();
        for (const Written& written : finder_.findIn(text_)) {
            if (const Reading* reading = written.outcome.likeliest())
                runs_.push_back(
                    {written.at, reading->residues, reading->molecule == Molecule::Protein, written.certain});
        }
        const std::size_t from = found_.size();
        std::ranges::for_each(citations_, [&](const Citation& citation) { checkNumbers(citation); });
        const std::vector<int> partners = passage.table > 0 ? pairInRow() : pairInText();
        for (std::size_t r = 0; r < runs_.size(); ++r) {
            if (const int sequence = partners[r] < 0 ? -1 : sequenceOf(citations_[partners[r]]); sequence >= 0)
                checkResidues(runs_[r], citations_[partners[r]], sequence);
            else if (partners[r] < 0)
                checkListed(runs_[r]);
        }
        std::ranges::stable_sort(found_.begin() + static_cast<std::ptrdiff_t>(from), found_.end(), {},
                                 &Discrepancy::line);
    }

    std::vector<Discrepancy> finish()
    {
        for (const auto& [number, index] : numbers_) {
            if (!cited_[index] && number > 0 && !listing_.sequence(index).skipped())
                found_.push_back({"never-cited", Severity::Warning,
                                  Message::tr("SEQ ID NO %1 is never cited.").with(number), number});
        }
        return std::move(found_);
    }

private:
    /// In a row, the numbers under a heading "SEQ ID NO" are written out as citations.
    QString textOf(const Passage& passage)
    {
        static const QRegularExpression numbers(R"(^\s*[(\[]?\d[\d\s,&/~-]*(?:(?:and|to)[\d\s,-]+)?[)\]]?\s*$)");
        if (passage.table == 0)
            return passage.cells.value(0);
        QStringList cells = passage.cells;
        std::set<qsizetype>& columns = numberColumns_[passage.table];
        if (std::ranges::any_of(cells, isNumberHeading))
            columns.clear();
        for (qsizetype column = 0; column < cells.size(); ++column) {
            if (isNumberHeading(cells[column]))
                columns.insert(column);
            else if (columns.contains(column) && cells[column].contains(numbers))
                cells[column] = "SEQ ID NO: " + cells[column].remove('(').remove('[').trimmed().replace('\n', ", ");
            else if (QString joinedUp = QString(cells[column]).remove('\n');
                     joinedUp.size() > 30 && !joinedUp.contains(' '))
                cells[column] = joinedUp;
        }
        return cells.join(" | ");
    }

    void report(std::string_view rule, Severity severity, Message message, std::int64_t number, Span at)
    {
        constexpr Position margin = 50;
        const Position begin = std::max<Position>(0, at.begin - margin);
        const Position end = std::min<Position>(text_.size(), std::min(at.end, at.begin + 300) + margin);
        const auto breaks = plainText_ ? QStringView(text_).first(at.begin).count('\n') : 0;
        found_.push_back(
            {rule, severity, std::move(message), number, line_ + static_cast<Line>(breaks),
             (begin > 0 ? "…" : "") + text_.mid(begin, end - begin).simplified() + (end < text_.size() ? "…" : "")});
    }

    void checkNumbers(const Citation& citation)
    {
        for (const auto& [first, last] : citation.ranges) {
            std::int64_t next = first;
            const auto missUpTo = [&](std::int64_t end) {
                if (next <= end)
                    report("cited-absent", Severity::Error,
                           Message::tr("SEQ ID NO %1 is cited, but the listing does not have it.")
                               .with(std::to_string(next) + (end > next ? '-' + std::to_string(end) : "")),
                           next, citation.at);
            };
            for (auto known = numbers_.lower_bound(first); known != numbers_.end() && known->first <= last; ++known) {
                missUpTo(known->first - 1);
                next = known->first + 1;
                cited_[known->second] = true;
                if (listing_.sequence(known->second).skipped())
                    report("cited-skipped", Severity::Error,
                           Message::tr("SEQ ID NO %1 is cited, but is skipped in the listing.").with(known->first),
                           known->first, citation.at);
            }
            missUpTo(last);
        }
    }

    /// -1 unless it names one sequence that has residues.
    int sequenceOf(const Citation& citation) const
    {
        const auto known = citation.single() ? numbers_.find(citation.ranges[0].first) : numbers_.end();
        return known == numbers_.end() || listing_.sequence(known->second).skipped() ? -1 : known->second;
    }

    bool mayPair(const PrintedRun& run, const Citation& citation) const
    {
        const int sequence = sequenceOf(citation);
        return citation.single() && (run.certain || wholes_.contains(lowered(run.residues)) ||
                                     (sequence >= 0 && resemble(lowered(run.residues), residues_[sequence], 0.34)));
    }

    /// For each run, the index of its citation or -1, from links of distance, run and citation.
    std::vector<int> assign(std::vector<std::tuple<Position, int, int>> links) const
    {
        std::ranges::sort(links);
        std::vector<int> partners(runs_.size(), -1);
        std::vector<bool> taken(citations_.size());
        for (const auto& [distance, run, citation] : links) {
            if (partners[run] < 0 && !taken[citation]) {
                partners[run] = citation;
                taken[citation] = true;
            }
        }
        return partners;
    }

    std::vector<int> pairInText() const
    {
        std::vector<std::tuple<Position, int, int>> links;
        for (int r = 0; r < std::ssize(runs_); ++r) {
            const Span run = runs_[r].at;
            const auto after =
                static_cast<int>(std::ranges::lower_bound(citations_, run.end, {},
                                                          [](const Citation& citation) { return citation.at.begin; }) -
                                 citations_.begin());
            for (int c = std::max(0, after - 1); c <= after && c < std::ssize(citations_); ++c) {
                const Span gap =
                    c == after ? Span{run.end, citations_[c].at.begin} : Span{citations_[c].at.end, run.begin};
                const auto distance = gap.size() < 0 || gap.size() > 60
                                          ? std::nullopt
                                          : distanceOf(text_.mid(gap.begin, gap.size()), c == after);
                if (distance && mayPair(runs_[r], citations_[c]))
                    links.emplace_back(*distance, r, c);
            }
        }
        return assign(std::move(links));
    }

    /// As many runs as citations go together in their order. Otherwise one that agrees comes first, then the nearest.
    std::vector<int> pairInRow() const
    {
        const bool inOrder = std::ranges::count(runs_, true, &PrintedRun::certain) == std::ssize(citations_);
        std::vector<std::tuple<Position, int, int>> links;
        for (int r = 0, rank = 0; r < std::min<std::ptrdiff_t>(std::ssize(runs_), 200);
             rank += runs_[r++].certain ? 1 : 0) {
            for (int c = 0; c < std::min<std::ptrdiff_t>(std::ssize(citations_), 200); ++c) {
                const int sequence = sequenceOf(citations_[c]);
                const bool agrees = sequence >= 0 && lowered(runs_[r].residues) == residues_[sequence];
                const bool ranked = inOrder && runs_[r].certain && rank == c;
                const Position apart =
                    std::max(runs_[r].at.begin - citations_[c].at.end, citations_[c].at.begin - runs_[r].at.end);
                if (mayPair(runs_[r], citations_[c]))
                    links.emplace_back(agrees && (ranked || !inOrder || !runs_[r].certain) ? -2
                                       : ranked                                            ? -1
                                                                                           : apart,
                                       r, c);
            }
        }
        return assign(std::move(links));
    }

    void checkResidues(const PrintedRun& run, const Citation& citation, int sequence)
    {
        static const QRegularExpression partOf(R"((?:\d|fragment|portion|part|region)\s(?:of|in|de|du|de la)\s$)");
        const std::string printed = lowered(run.residues);
        const std::string& listed = residues_[sequence];
        const Position from = std::max<Position>(0, citation.at.begin - 20);
        const bool fragment = text_.mid(from, citation.at.begin - from).contains(partOf) ||
                              text_.mid(run.at.end, 3) == "..." ||
                              text_.mid(std::max<Position>(0, run.at.begin - 3), 3) == "...";
        if (printed == listed || (fragment && contains(listed, printed)))
            return;
        const Position at = std::ranges::mismatch(printed, listed).in1 - printed.begin();
        const std::string own = disclosedResiduesOf(listing_.sequence(sequence));
        report("residues-differ", Severity::Error,
               Message::tr("The residues beside SEQ ID NO %1 differ from it at position %2: the text has \"%3\" and "
                           "the listing \"%4\".")
                   .with(citation.ranges[0].first, at + 1, excerpt(run.residues.substr(at), 20),
                         excerpt(own.substr(at), 20)),
               citation.ranges[0].first,
               {std::min(run.at.begin, citation.at.begin), std::max(run.at.end, citation.at.end)});
    }

    void checkListed(const PrintedRun& run)
    {
        const std::string printed = lowered(run.residues);
        if (!run.certain || !isListable(run.protein ? Molecule::Protein : Molecule::Dna, run.residues) ||
            wholes_.contains(printed))
            return;
        const auto [known, added] = listed_.try_emplace(run.residues, false);
        const std::string opposite = run.protein ? printed : reverseComplement(printed);
        for (int i = 0; added && i < listing_.size() && !known->second; ++i) {
            if (run.protein == (moleculeOf(listing_.sequence(i)) == Molecule::Protein))
                known->second = contains(residues_[i], printed) || (!run.protein && contains(residues_[i], opposite));
        }
        if (!known->second)
            report("unlisted-residues", Severity::Warning,
                   Message::tr("The residues \"%1\" are long enough to be listed (¶7), but are in no sequence.")
                       .with(excerpt(run.residues)),
                   0, run.at);
    }

    const Listing& listing_;
    bool plainText_;
    std::map<std::int64_t, int> numbers_;
    std::vector<std::string> residues_;
    std::unordered_set<std::string_view> wholes_;
    std::unordered_map<std::string, bool> listed_;
    std::vector<bool> cited_;
    SequenceFinder finder_;
    std::map<int, std::set<qsizetype>> numberColumns_;
    std::vector<Discrepancy> found_;

    QString text_;
    Line line_ = 0;
    std::vector<Citation> citations_;
    std::vector<PrintedRun> runs_;
};

} // namespace

std::vector<Discrepancy> crosscheck(const Listing& listing, const Specification& specification,
                                    const Progress& progress)
{
    PassageChecker checker(listing, specification);
    for (std::size_t i = 0; i < specification.passages.size(); ++i) {
        if (progress)
            progress(static_cast<double>(i) / static_cast<double>(specification.passages.size()));
        checker.check(specification.passages[i]);
    }
    return checker.finish();
}

} // namespace st26
