#include "core/review/citing.h"
#include "core/base/strings.h"
#include "core/genetics/alphabet.h"
#include "core/office/office_file.h"
#include "core/office/tracked_changes.h"
#include "core/review/listed_residues.h"

namespace st26 {

namespace {

/// How well a sequence with the same residues is the molecule that was read; 0 if it is another.
int fitOf(const Reading& reading, const Sequence& sequence)
{
    const Molecule molecule = moleculeOf(sequence);
    const bool sugarOpen =
        molecule != Molecule::Protein && reading.molecule != Molecule::Protein && !contains(reading.residues, 't');
    if (molecule != reading.molecule && !sugarOpen && !(reading.typeJudged && molecule == Molecule::Protein))
        return 0;
    const auto listed = [&](const Feature& feature) {
        return std::ranges::any_of(sequence.features, [&](const Feature& own) {
            return own.location == feature.location && own.valueOf("note") == feature.valueOf("note") &&
                   own.valueOf("mod_base") == feature.valueOf("mod_base");
        });
    };
    if (!std::ranges::all_of(reading.features, listed))
        return 0;
    return 1 + (molecule == reading.molecule ? 2 : 0) +
           (sequence.features.size() == reading.features.size() + 1 ? 1 : 0);
}

/// The indexes of the sequences that fit best.
std::vector<int> candidatesFor(const Mention& mention, const Outcome& outcome, const Listing& listing,
                               const ListedResidues& listed)
{
    std::vector<int> best;
    int bestFit = 1;
    for (const Reading* reading : readingsOf(outcome)) {
        for (const int index : listed.equalTo(lowered(reading->residues))) {
            const bool named =
                !trim(mention.name).empty() && simplified(mention.name) == listing.entries[index].label.view();
            const int fit = fitOf(*reading, listing.sequence(index)) * 2;
            if (fit > 0 && fit + (named ? 1 : 0) > bestFit) {
                bestFit = fit + (named ? 1 : 0);
                best.clear();
            }
            if (fit + (named ? 1 : 0) == bestFit && fit > 0 && best.size() < 20 && std::ranges::count(best, index) == 0)
                best.push_back(index);
        }
    }
    return best;
}

} // namespace

Message CitedDraft::summary() const
{
    return Message::tr("Citations inserted as tracked changes: %1. Sequences left without one: %2.")
        .with(inserted, uncited.size());
}

CitedDraft cite(const Listing& listing, std::string_view docx, const QString& name, const Progress& progress)
{
    const Specification draft(readSpecification(docx, name, partOf(progress, 0, 0.4)), listing.size(),
                              partOf(progress, 0.4, 0.7));
    if (draft.content.kind != Content::Kind::Document)
        throw Failure(Message::tr("%1: %2", "file and message")
                          .with(name, Message::tr("Tracked changes need a Word document. Save the draft as .docx.")));
    const ListedResidues listed(listing);
    CitedDraft result;
    std::vector<Insertion> insertions;
    for (const Mention& mention : draft.mentions.sequences) {
        if (mention.cited || mention.partial || mention.standing == Mention::Standing::Word)
            continue;
        const Outcome outcome = mention.read();
        const Reading* reading = outcome.likeliest();
        const std::vector<int> fitting = candidatesFor(mention, outcome, listing, listed);
        const auto sameAsFirst = [&](int index) {
            const Sequence& first = listing.sequence(fitting[0]);
            return listing.sequence(index).moltype == first.moltype &&
                   listing.sequence(index).organism() == first.organism() &&
                   listing.sequence(index).features.size() == first.features.size();
        };
        const Passage& passage = mention.passage;
        const auto insertion =
            fitting.empty()
                ? std::nullopt
                : insertionAt(cellAt(draft.content, passage.spot), passage.end,
                              " (SEQ ID NO: " + toQString(listing.entries[fitting[0]].number.trimmed()) + ')');
        if (insertion && std::ranges::all_of(fitting, sameAsFirst)) {
            insertions.push_back(*insertion);
            continue;
        }
        if (!mention.taken() || (reading && !isListable(reading->molecule, reading->residues)))
            continue;
        Message why =
            !reading           ? Message::tr("\"%1\" in %2 cannot be read as a sequence.")
            : insertion        ? Message::tr("\"%1\" in %2 could be any of several sequences of the listing.")
            : !fitting.empty() ? Message::tr("\"%1\" in %2 stands where no tracked change can be made.")
            : listed.equalTo(lowered(reading->residues)).empty()
                ? Message::tr("\"%1\" in %2 is no sequence of the listing.")
                : Message::tr(
                      "\"%1\" in %2 has the residues of a listed sequence, but another type or other modifications.");
        result.uncited.push_back({NoteKind::LeftOut,
                                  std::move(why).with(excerpt(mention.written, 40), passage.place.words()),
                                  passage.place.line});
    }
    result.inserted = std::ssize(insertions);
    result.docx = withInsertions(docx, draft.content, std::move(insertions));
    return result;
}

} // namespace st26
