#include "ui/editors/residue_entry.h"
#include "core/base/strings.h"
#include "core/edit/readings.h"
#include "core/edit/residue_edits.h"
#include "core/notation/parser.h"
#include "ui/editors/legend_editor.h"
#include "ui/editors/reading_chooser.h"
#include "ui/support/words.h"

namespace st26 {

namespace {

/// Asks what each unknown token is, and which reading is meant. Nothing if there is none, and then the user knows.
std::optional<Reading> readWithUser(Workspace& workspace, std::string_view text, Context context)
{
    for (NamedLegend own;;) {
        Outcome outcome;
        context.legend = &own.legend;
        if (!runJob(workspace.window, Ui::tr("Reading…"),
                    [&](const Progress&) { outcome = readWritten(text, context); }))
            return std::nullopt;
        if (!outcome.refusal)
            return outcome.reading ? std::move(outcome.reading) : chooseReading(workspace.window, text, outcome.choice);
        const Refusal& refusal = *outcome.refusal;
        if (!refusal.unknownToken || refusal.token.size() < 2) {
            emit workspace.document.notified({Message::tr("Nothing was changed. %1").with(refusal.message)});
            return std::nullopt;
        }
        const QString define = plainCaption(Message::tr("Say what \"%1\" is…").text(excerpt(refusal.token, 20)));
        const auto edited =
            ask(workspace.window, Ui::tr("The text cannot be read yet."), refusal.message.toString(), {define}) < 0
                ? std::nullopt
                : editLegend(workspace.window, own,
                             {refusal.token, refusal.protein, 1, std::string(text.substr(0, 2000))});
        if (!edited)
            return std::nullopt;
        own = *edited;
    }
}

} // namespace

void enterWritten(Workspace& workspace, const std::string& text, Span span, bool typeIsOpen)
{
    const int sequence = workspace.selection.sequence();
    const Entry entry = workspace.listing().entries[sequence];
    const bool fasta = trim(text).starts_with('>');
    const std::size_t headerEnd = fasta ? std::min(text.find_first_of("\r\n", text.find('>')), text.size()) : 0;
    const std::string_view header = fasta ? trim(trim(std::string_view(text).substr(0, headerEnd)).substr(1)) : "";
    const auto reading =
        readWithUser(workspace, std::string_view(text).substr(headerEnd),
                     {.source = fasta ? Context::Source::Fasta : Context::Source::Written,
                      .molecule = typeIsOpen ? std::nullopt : std::optional(moleculeOf(*entry.sequence))});
    if (!reading)
        return;
    const int choice = !contains(reading->residues, '*')
                           ? 1
                           : ask(workspace.window, Ui::tr("This protein has terminators inside it."),
                                 Ui::tr("Each stretch between terminators must be a sequence of its own (¶28)."),
                                 {Ui::tr("&Split into sequences"), Ui::tr("&Paste as it is")});
    if (choice < 0)
        return;
    const bool changed = workspace.change(Message::tr("Enter residues"), [&](Draft& draft, const Progress&) {
        enterReading(draft, sequence, span, *reading);
        for (const auto* notes : {&reading->assumptions, &reading->notes})
            std::ranges::for_each(*notes, [&](const Message& note) { draft.notify(note); });
        if (entry.sequence->residues.size() == 0 && entry.label.blank() && !header.empty())
            draft.setLabel(sequence, header);
        else if (!header.empty())
            draft.notify(Message::tr("The FASTA header \"%1\" was left out.").with(excerpt(header)));
        if (choice == 0)
            splitAtTerminators(draft, sequence);
    });
    if (changed)
        workspace.selection.setResidues(span.begin + std::ssize(reading->residues),
                                        span.begin + std::ssize(reading->residues));
}

void pasteResidues(Workspace& workspace, const QString& text)
{
    if (text.trimmed().contains("\n>") || text.startsWith("LOCUS")) {
        emit workspace.importRequested(text);
        return;
    }
    const Entry& entry = workspace.listing().entries[workspace.selection.sequence()];
    const Span span = workspace.selection.residues();
    enterWritten(workspace, text.toStdString(), span,
                 workspace.openTypes.isOpen(entry) && span.size() == entry.sequence->residues.size());
}

} // namespace st26
