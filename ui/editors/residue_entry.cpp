#include "ui/editors/residue_entry.h"
#include "core/base/strings.h"
#include "core/edit/annotation.h"
#include "core/edit/residue_edits.h"
#include "ui/support/words.h"

namespace st26 {

namespace {

/// One key stroke. Those that follow each other are one undo step.
void enterKey(Workspace& workspace, Span span, const ResidueInput& input)
{
    const int sequence = workspace.selection.sequence();
    if (workspace.document.edit(
            Message::tr("Type residues"), [&](Draft& draft) { enterResidues(draft, sequence, span, input); },
            Address{Part::Residues, sequence}) ||
        !input.residues.empty())
        workspace.selection.setResidues(span.begin + std::ssize(input.residues),
                                        span.begin + std::ssize(input.residues));
}

} // namespace

void typeResidues(Workspace& workspace, const QString& text)
{
    const ResidueInput input = readResidues(text.toStdString(), moleculeOf(*workspace.selection.sequenceNode()));
    if (!input.residues.empty())
        enterKey(workspace, workspace.selection.residues(), input);
    if (!input.refusal.empty())
        emit workspace.document.notified({input.refusal});
    else if (!input.unusual.empty())
        emit workspace.document.notified(input.notes);
    else if (!input.notes.empty())
        emit workspace.hinted(linesOf(input.notes, 3).replace('\n', ' '));
}

void eraseResidues(Workspace& workspace, Span span)
{
    if (span.begin >= 0 && !span.empty() && span.end <= workspace.selection.sequenceNode()->residues.size())
        enterKey(workspace, span, {});
}

void pasteResidues(Workspace& workspace, const QString& text)
{
    if (text.contains("\n>") || text.startsWith("LOCUS")) {
        emit workspace.importRequested(text);
        return;
    }
    const int sequence = workspace.selection.sequence();
    const Entry entry = workspace.listing().entries[sequence];
    const Span span = workspace.selection.residues();
    const Molecule stated = moleculeOf(*entry.sequence);
    const bool blank = entry.sequence->residues.size() == 0;
    Molecule molecule = stated;
    ResidueInput input;
    if (!runJob(workspace.window, Ui::tr("Paste residues"), [&](const Progress&) {
            const std::string bytes = text.toStdString();
            input = readResidues(bytes, stated);
            // A new sequence is DNA only for want of knowing better.
            const bool allUracil =
                !input.unusual.empty() && std::ranges::count(input.residues, 't') == std::ssize(input.unusual);
            if (blank && stated == Molecule::Dna && (allUracil || guessMolecule(bytes) == Molecule::Protein)) {
                molecule = guessMolecule(bytes);
                input = readResidues(bytes, molecule);
            }
        }))
        return;
    if (!input.refusal.empty() || input.residues.empty()) {
        emit workspace.document.notified({input.refusal.empty()
                                              ? Message::tr("The pasted text holds no residues.")
                                              : Message::tr("Nothing was pasted. %1").with(input.refusal)});
        return;
    }
    const int choice = !contains(input.residues, '*')
                           ? 1
                           : ask(workspace.window, Ui::tr("This protein has terminators inside it."),
                                 Ui::tr("Each stretch between terminators must be a sequence of its own (¶28)."),
                                 {Ui::tr("&Split into sequences"), Ui::tr("&Paste as it is")});
    if (choice < 0)
        return;
    workspace.change(Message::tr("Paste residues"), [&](Draft& draft, const Progress&) {
        if (molecule != stated) {
            setMolecule(draft, sequence, molecule);
            draft.notify(Message::tr("The type was set to %1.").with(moltypeOf(molecule)));
        }
        for (const Message& note : input.notes)
            draft.notify(note);
        if (blank && entry.label.blank() && !input.header.empty())
            draft.setLabel(sequence, input.header);
        enterResidues(draft, sequence, span, input);
        if (choice == 0)
            splitAtTerminators(draft, sequence);
    });
    workspace.selection.setResidues(span.begin + std::ssize(input.residues), span.begin + std::ssize(input.residues));
}

} // namespace st26
