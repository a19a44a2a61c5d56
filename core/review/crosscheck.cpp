#include "core/review/crosscheck.h"
#include "core/base/strings.h"
#include "core/genetics/alphabet.h"
#include "core/mentions/draft_reader.h"
#include "core/review/difference.h"
#include "core/review/listed_residues.h"

namespace st26 {

namespace {

class Comparer {
public:
    Comparer(Crosscheck& check, const Listing& listing, const Specification& specification)
        : check_(check), listing_(listing), specification_(specification), listed_(listing), cited_(listing.size())
    {
    }

    void checkCitation(const Cited& cited)
    {
        for (const auto& [first, last] : cited.citation.ranges) {
            std::int64_t next = first;
            const auto missUpTo = [&](std::int64_t end) {
                if (next <= end)
                    report({"cited-absent", Severity::Error,
                            Message::tr("SEQ ID NO %1 is cited, but the listing does not have it.")
                                .with(std::to_string(next) + (end > next ? '-' + std::to_string(end) : "")),
                            next},
                           cited.passage);
            };
            const auto& numbers = listed_.numbers();
            for (auto known = numbers.lower_bound(first); known != numbers.end() && known->first <= last; ++known) {
                missUpTo(known->first - 1);
                next = known->first + 1;
                cited_[known->second] = true;
                checkUse(cited, known->first, listing_.sequence(known->second), std::ssize(listed_[known->second]));
            }
            missUpTo(last);
        }
    }

    void checkMention(int index)
    {
        const Mention& mention = specification_.mentions.sequences[index];
        if ((!mention.taken() && !mention.cited) || mention.written == "000")
            return;
        const Outcome outcome = mention.damage.empty() ? mention.read() : Outcome();
        const std::vector<const Reading*> readings = readingsOf(outcome);
        const int sequence = listed_.indexOf(mention.number);
        const auto agrees = [&](std::int64_t number) {
            return std::ranges::any_of(
                readings, [&](const Reading* reading) { return matches(mention, *reading, listed_.indexOf(number)); });
        };
        if (readings.empty())
            return pass(index, outcome.refusal ? outcome.refusal->message : mention.damage);
        if (agrees(mention.number) || std::ranges::any_of(mention.among, agrees)) {
            ++check_.compared;
            return;
        }
        const Reading& reading = *readings[0];
        const std::string printed = lowered(reading.residues);
        // What may be a name counts if it is some sequence of the listing, or nearly the one that it cites.
        if (!mention.taken() && listed_.equalTo(printed).empty() &&
            !(sequence >= 0 && resemble(printed, listed_[sequence], 0.34)))
            return;
        if (sequence >= 0)
            return reportDifference(index, reading, sequence);
        if (mention.number > 0)
            return pass(index, Message::tr("The listing has no residues under SEQ ID NO %1.").with(mention.number),
                        reading.residues);
        if (!mention.among.empty())
            return pass(index,
                        Message::tr("It is none of the sequences that are cited beside it, and the text does not say "
                                    "which it should be."),
                        reading.residues);
        if (!isListable(reading.molecule, reading.residues))
            return;
        ++check_.compared;
        if (std::ranges::all_of(readings,
                                [&](const Reading* one) { return listed_.equalTo(lowered(one->residues)).empty(); }))
            unlisted_.emplace_back(index, Reading{reading.molecule, reading.residues});
    }

    void finish()
    {
        std::vector<const Reading*> readings;
        readings.reserve(unlisted_.size());
        for (const auto& [index, reading] : unlisted_)
            readings.push_back(&reading);
        const std::vector<bool> contained = listed_.contain(readings);
        for (std::size_t i = 0; i < unlisted_.size(); ++i) {
            if (!contained[i])
                report({.rule = "unlisted-residues",
                        .severity = Severity::Warning,
                        .message = Message::tr(
                                       "The residues \"%1\" are long enough to be listed (¶7), but are in no sequence.")
                                       .with(excerpt(readings[i]->residues)),
                        .mention = unlisted_[i].first,
                        .printed = readings[i]->residues},
                       specification_.mentions.sequences[unlisted_[i].first].passage);
        }
        std::ranges::stable_sort(found_, {}, [](const auto& one) { return one.first; });
        for (auto& [order, discrepancy] : found_)
            check_.discrepancies.push_back(std::move(discrepancy));
        for (const auto& [number, index] : listed_.numbers()) {
            if (!cited_[index] && number > 0 && !listing_.sequence(index).skipped())
                check_.discrepancies.push_back({"never-cited", Severity::Warning,
                                                Message::tr("SEQ ID NO %1 is never cited.").with(number), number});
        }
    }

private:
    /// With the words around it; in a table, with the rest of its row.
    Discrepancy placed(Discrepancy found, const Passage& passage) const
    {
        constexpr Position margin = 70;
        constexpr Position longest = 600;
        const QString& text = passage.text;
        const Span at = passage.at;
        QString before = text.mid(std::max<Position>(0, at.begin - margin - 1), std::min(at.begin, margin + 1));
        QString after = text.mid(at.end, margin + 1);
        if (passage.place.row > 0 && text == specification_.content.blocks[passage.spot.block]
                                                 .rows[passage.place.row - 1][passage.place.column - 1]
                                                 .text) {
            const Row& row = specification_.content.blocks[passage.spot.block].rows[passage.place.row - 1];
            for (int column = passage.place.column - 2; column >= 0 && before.size() <= margin; --column)
                before.prepend(row[column].text + " | ");
            for (int column = passage.place.column; column < row.size() && after.size() <= margin; ++column)
                after += " | " + row[column].text;
        }
        const auto flat = [](QString part) {
            return part.replace("\t\n", " ").replace('\n', ' ').replace('\t', ' ').replace(" 。", " |");
        };
        before = flat(before.size() > margin ? "…" + before.right(margin) : before);
        const QString own = flat(text.mid(at.begin, std::min(at.size(), longest)) + (at.size() > longest ? "…" : ""));
        found.passage = before + own + flat(after.size() > margin ? after.left(margin) + "…" : after);
        found.marked = {before.size(), before.size() + own.size()};
        found.place = passage.place;
        return found;
    }

    void report(Discrepancy found, const Passage& passage)
    {
        found_.emplace_back(std::pair(passage.spot, passage.end), placed(std::move(found), passage));
    }

    void pass(int index, const Message& why, const std::string& printed = {})
    {
        const Mention& mention = specification_.mentions.sequences[index];
        check_.notCompared.push_back(placed({.severity = Severity::Note,
                                             .message = why,
                                             .number = mention.number,
                                             .mention = index,
                                             .printed = printed},
                                            mention.passage));
    }

    void checkUse(const Cited& cited, std::int64_t number, const Sequence& sequence, Position length)
    {
        const Citation& citation = cited.citation;
        const bool protein = moleculeOf(sequence) == Molecule::Protein;
        if (sequence.skipped())
            return report({"cited-skipped", Severity::Error,
                           Message::tr("SEQ ID NO %1 is cited, but is skipped in the listing.").with(number), number},
                          cited.passage);
        if (citation.highest > length && citation.single())
            report({"cited-range", Severity::Error,
                    Message::tr("The text speaks of residue %1 of SEQ ID NO %2, which has only %3.")
                        .with(citation.highest, number, length),
                    number},
                   cited.passage);
        if (citation.protein && *citation.protein != protein)
            report({"cited-type", Severity::Warning,
                    protein
                        ? Message::tr(
                              "The text calls SEQ ID NO %1 a nucleotide sequence, but it is an amino acid sequence.")
                              .with(number)
                        : Message::tr(
                              "The text calls SEQ ID NO %1 an amino acid sequence, but it is a nucleotide sequence.")
                              .with(number),
                    number},
                   cited.passage);
    }

    /// The residues of the listing that the mention stands for.
    std::string_view partOf(const Mention& mention, int sequence) const
    {
        const std::string_view all = listed_[sequence];
        const Span part = mention.residues;
        return part.empty() || part.end > std::ssize(all) ? all : all.substr(part.begin, part.size());
    }

    bool matches(const Mention& mention, const Reading& reading, int sequence) const
    {
        if (sequence < 0)
            return false;
        const std::string printed = lowered(reading.residues);
        const std::string_view listed = partOf(mention, sequence);
        return printed == listed ||
               (mention.partial && listed.size() == listed_[sequence].size() && contains(listed, printed));
    }

    void reportDifference(int index, const Reading& reading, int sequence)
    {
        const Mention& mention = specification_.mentions.sequences[index];
        const std::string_view listed = partOf(mention, sequence);
        const std::string printed = lowered(reading.residues);
        const Position at = std::ranges::mismatch(printed, listed).in1 - printed.begin();
        const Position offset = listed.data() - listed_[sequence].data();
        const std::string own =
            disclosedResiduesOf(listing_.sequence(sequence)).substr(offset + at, listed.size() - at);
        Message message =
            Message::tr("The residues beside SEQ ID NO %1 differ from it at position %2: the text has \"%3\" and the "
                        "listing \"%4\".")
                .with(mention.number, offset + at + 1, excerpt(reading.residues.substr(at), 20), excerpt(own, 20));
        if (const auto others = listed_.equalTo(printed); !others.empty())
            message = Message::tr("%1 %2", "two sentences")
                          .with(message, Message::tr("They are those of SEQ ID NO %1.")
                                             .with(listing_.entries[others[0]].number.trimmed()));
        ++check_.compared;
        report({.rule = "residues-differ",
                .severity = Severity::Error,
                .message = message,
                .number = mention.number,
                .mention = index,
                .printed = reading.residues},
               mention.passage);
    }

    Crosscheck& check_;
    const Listing& listing_;
    const Specification& specification_;
    ListedResidues listed_;
    std::vector<bool> cited_;
    std::vector<std::pair<int, Reading>> unlisted_;
    std::vector<std::pair<std::pair<Spot, qsizetype>, Discrepancy>> found_;
};

} // namespace

Specification::Specification(Content text, std::int64_t listed, const Progress& progress)
    : content(std::move(text)), mentions(mentionsInDraft(content, listed, progress))
{
}

void crosscheck(Crosscheck& check, const Listing& listing, const Specification& specification, const Progress& progress)
{
    check.sequences = listing.size();
    check.pictures = std::ranges::count(specification.content.omissions, Omission::Kind::Picture, &Omission::kind);
    Comparer comparer(check, listing, specification);
    for (const Cited& cited : specification.mentions.citations)
        comparer.checkCitation(cited);
    const auto count = static_cast<int>(specification.mentions.sequences.size());
    for (int index = 0; index < count; ++index) {
        if (progress && index % 256 == 0)
            progress(static_cast<double>(index) / count);
        comparer.checkMention(index);
    }
    comparer.finish();
}

} // namespace st26
