#include "ui/editors/residue_typist.h"
#include "core/base/strings.h"
#include "core/edit/annotation.h"
#include "core/edit/residue_edits.h"
#include "core/genetics/alphabet.h"
#include "core/notation/parser.h"
#include "core/xml/escaping.h"
#include "ui/editors/reading_chooser.h"
#include "ui/editors/residue_entry.h"
#include "ui/support/words.h"

namespace st26 {

namespace {

/// A short sequence with no annotation is read as a whole, so that a slip in it can be mended anywhere.
constexpr Position longestReadWhole = 2000;

/// The reading that can enter without a word: one symbol for each letter, of which at most the type is in doubt.
const Reading* plainReadingOf(const Outcome& outcome)
{
    const Reading* reading = outcome.likeliest();
    const bool settled = outcome.choice.empty() || (outcome.choice[0].answers.size() == 1 &&
                                                    questionOf(outcome.choice[0].answers[0]) == Question::Type);
    const bool plain = reading && reading->literal && reading->features.empty() && !reading->terminated &&
                       std::ranges::all_of(reading->residues, isLetter);
    return settled && plain ? reading : nullptr;
}

} // namespace

ResidueTypist::ResidueTypist(Workspace& workspace, Banner* offer, QObject* parent)
    : QObject(parent), workspace_(workspace), offer_(offer)
{
    // Queued, as a keystroke of ours changes the content before the run knows of it.
    connect(
        &workspace.selection, &Selection::contentChanged, this,
        [this] {
            if (workspace_.selection.sequenceNode() != run_.sequence.get()) {
                offered_ = false;
                offer_->hide();
            }
        },
        Qt::QueuedConnection);
}

bool ResidueTypist::continues(Span selected) const
{
    const bool open = workspace_.openTypes.isOpen(workspace_.listing().entries[workspace_.selection.sequence()]);
    return workspace_.selection.sequenceNode() == run_.sequence.get() && run_.span.size() < longestReadWhole &&
           (open || !run_.typeIsOpen) && selected.empty() && selected.begin == run_.span.end - std::ssize(run_.after);
}

ResidueTypist::Run ResidueTypist::begin(Span selected) const
{
    const Entry& entry = workspace_.listing().entries[workspace_.selection.sequence()];
    const Sequence& sequence = *entry.sequence;
    if (sequence.residues.size() > longestReadWhole || sequence.features.size() > 1)
        return {entry.sequence, selected};
    std::string text = sequence.residues.str();
    const Molecule molecule = moleculeOf(sequence);
    const bool clean = std::ranges::all_of(text, [&](char c) { return isSymbol(molecule, c); });
    const bool open = workspace_.openTypes.isOpen(entry);
    if (clean && !open)
        return {entry.sequence, selected};
    if (clean && molecule == Molecule::Rna)
        text = replaced(text, "t", "u");
    return {entry.sequence, {0, std::ssize(text)}, text.substr(0, selected.begin), text.substr(selected.end), open};
}

void ResidueTypist::type(const std::string& text)
{
    if (const Span selected = workspace_.selection.residues(); !continues(selected)) {
        run_ = begin(selected);
        // The symbols that are there took their case from the standard, and not from the user.
        const std::string there = run_.before + run_.after;
        const auto plain = std::ranges::all_of(there, isUpper) || std::ranges::all_of(there, isLower);
        for (std::string* part : {&run_.before, &run_.after})
            *part = !plain || !isLetter(text[0]) ? *part : isUpper(text[0]) ? uppered(*part) : lowered(*part);
    }
    run_.before += storable(text);
    show();
}

void ResidueTypist::erase(Span span)
{
    if (span.begin < 0 || span.empty() || span.end > workspace_.selection.sequenceNode()->residues.size())
        return;
    const bool takesBack = span.size() == 1 && !run_.before.empty() && continues({span.end, span.end}) &&
                           workspace_.selection.residues() == Span{span.end, span.end};
    if (!takesBack)
        run_ = begin(span);
    // All the bytes of one character go together.
    for (bool more = takesBack; more && !run_.before.empty(); run_.before.pop_back())
        more = (static_cast<unsigned char>(run_.before.back()) & 0xC0U) == 0x80;
    show();
}

void ResidueTypist::show()
{
    const int index = workspace_.selection.sequence();
    const std::string text = storable(run_.before + run_.after);
    const Molecule stated = moleculeOf(*run_.sequence);
    const Outcome outcome = readWritten(text, {.molecule = run_.typeIsOpen ? std::nullopt : std::optional(stated)});
    const Reading* plain = plainReadingOf(outcome);
    const std::string shown = plain ? plain->residues : trim(text).empty() ? "" : text;
    const Molecule molecule = run_.typeIsOpen && outcome.likeliest() ? outcome.likeliest()->molecule : stated;
    workspace_.document.edit(
        Message::tr("Type residues"),
        [&](Draft& draft) {
            if (molecule != stated)
                setMolecule(draft, index, molecule);
            // Only what differs is replaced, so that locations follow as they would one keystroke.
            const std::string old = draft.sequence(index).residues.slice(run_.span);
            const Position same = std::ranges::mismatch(old, shown).in1 - old.begin();
            replaceResidues(draft, index, {run_.span.begin + same, run_.span.end},
                            std::string_view(shown).substr(same));
        },
        Address{Part::Residues, index});
    const Entry& entry = workspace_.listing().entries[index];
    run_.sequence = entry.sequence;
    run_.span.end = run_.span.begin + std::ssize(shown);
    if (run_.typeIsOpen)
        workspace_.openTypes.follow(entry);
    const Position caret = std::max(run_.span.begin, run_.span.end - std::ssize(run_.after));
    workspace_.selection.setResidues(caret, caret);
    showOffer(outcome, !plain && !shown.empty());
}

void ResidueTypist::showOffer(const Outcome& outcome, bool asTyped)
{
    const bool typeInDoubt = !outcome.choice.empty() && run_.span.size() >= minimumLength(Molecule::Protein);
    offered_ = (asTyped || typeInDoubt) && (!outcome.refusal || outcome.refusal->unknownToken);
    const auto takeUp = offered_ ? std::function<void()>([this] { convert(); }) : nullptr;
    if (!asTyped && !typeInDoubt)
        offer_->hide();
    else if (outcome.refusal)
        offer_->say(Sign::Warning, outcome.refusal->message.toString(), Ui::tr("Say what it is…"), takeUp);
    else if (outcome.reading)
        offer_->say(Sign::Note, Message::tr("This reads as %1.").text(summaryOf(*outcome.reading)),
                    Ui::tr("Convert (Enter)"), takeUp);
    else
        offer_->say(Sign::Note, wordsOf(questionOf(outcome.choice[0].answers[0])).toString(), Ui::tr("Choose (Enter)…"),
                    takeUp);
}

void ResidueTypist::convert()
{
    if (!offered_ || workspace_.selection.sequenceNode() != run_.sequence.get())
        return;
    const EntryId id = workspace_.listing().entries[workspace_.selection.sequence()].id;
    enterWritten(workspace_, run_.before + run_.after, run_.span, run_.typeIsOpen);
    if (workspace_.selection.sequenceNode() != run_.sequence.get())
        workspace_.openTypes.pick(id);
}

} // namespace st26
