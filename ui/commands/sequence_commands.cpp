#include "ui/commands/sequence_commands.h"

#include "core/base/strings.h"
#include "core/edit/annotation.h"
#include "core/edit/number_ranges.h"
#include "core/edit/sequences.h"
#include "core/export/writers.h"
#include "core/storage/labels.h"
#include "core/xml/reader.h"
#include "core/xml/writer.h"
#include "ui/commands/exchange_commands.h"
#include "ui/dialogs/bulk_dialog.h"
#include "ui/support/words.h"
#include "ui/widgets/controls.h"
#include <QApplication>
#include <QClipboard>
#include <QMimeData>

namespace st26 {

namespace {

constexpr const char* listingType = "application/x-st26-listing";
constexpr const char* labelsType = "application/x-st26-labels";

void showNew(Workspace& workspace, int index)
{
    emit workspace.revealRequested({Part::Residues, index}, Reveal::Focus);
}

void insertBlank(Workspace& workspace, int at)
{
    if (workspace.change(Message::tr("Add sequence"), [&](Draft& draft, const Progress&) {
            if (at == draft.size())
                appendSequence(draft, newSequence(Molecule::Dna, ""));
            else
                insertSequences(draft, at, {{{}, std::make_shared<const Sequence>(newSequence(Molecule::Dna, ""))}});
        }))
        showNew(workspace, at);
}

void applyToChosen(Workspace& workspace, const Message& title, BulkEdit::Kind kind)
{
    workspace.change(title, [indexes = workspace.chosen(), kind](Draft& draft, const Progress& progress) {
        applyBulk(draft, indexes, {kind}, progress);
    });
}

void deleteChosen(Workspace& workspace)
{
    const std::string numbers = excerpt(rangesOf(workspace.listing(), workspace.chosen()));
    const auto count = std::ssize(workspace.chosen());
    const int choice = ask(workspace.window,
                           (count == 1 ? Message::tr("Remove SEQ ID NO %1?")
                                       : Message::tr("Remove %n sequence(s), SEQ ID NO %1?", nullptr, count))
                               .text(numbers),
                           Ui::tr("A skipped sequence loses its content and keeps its number, so the numbers that the "
                                  "application cites stay right. Deleting moves every later number up."),
                           {Ui::tr("Mark as &skipped"), Ui::tr("&Delete")});
    if (choice == 0)
        applyToChosen(workspace, Message::tr("Mark as skipped"), BulkEdit::Kind::Skip);
    else if (choice == 1)
        applyToChosen(workspace, Message::tr("Delete sequences"), BulkEdit::Kind::Delete);
}

void skipChosen(Workspace& workspace)
{
    const std::vector<int> chosen = workspace.chosen();
    if (chosen.size() == 1 ||
        ask(workspace.window, Message::tr("Mark %n sequence(s) as skipped?", nullptr, std::ssize(chosen)).text(),
            Message::tr("SEQ ID NO %1").text(excerpt(rangesOf(workspace.listing(), chosen))),
            {Ui::tr("Mark as &skipped")}) == 0)
        applyToChosen(workspace, Message::tr("Mark as skipped"), BulkEdit::Kind::Skip);
}

void moveChosen(Workspace& workspace, bool up)
{
    const std::vector<int> indexes = workspace.chosen();
    const int before = std::clamp(up ? indexes.front() - 1 : indexes.back() + 2, 0, workspace.listing().size());
    workspace.change(Message::tr("Move sequences"),
                     [&](Draft& draft, const Progress&) { moveSequences(draft, indexes, before); });
}

void appendFrom(Workspace& workspace, const Message& title, const std::function<void(Draft&)>& append)
{
    const int first = workspace.listing().size();
    if (workspace.change(title, [&](Draft& draft, const Progress&) { append(draft); }))
        emit workspace.revealRequested({Part::SequenceData, first}, Reveal::Show);
}

} // namespace

void addSequenceCommands(Workspace& workspace)
{
    const Selection& selection = workspace.selection;
    const auto editable = [&] { return workspace.document.editable(); };
    const auto selected = [&] { return workspace.document.editable() && selection.sequenceNode(); };
    workspace.addAction(
        "addSequence", Ui::tr("&Add sequence"), QKeySequence("Ctrl+J"),
        [&] { insertBlank(workspace, workspace.listing().size()); }, editable);
    workspace.addAction(
        "insertSequence", Ui::tr("&Insert before…"), QKeySequence("Ctrl+Shift+J"),
        [&] { insertBlank(workspace, selection.sequence()); }, selected);
    workspace.addAction(
        "duplicateSequence", Ui::tr("D&uplicate"), QKeySequence("Ctrl+D"),
        [&] {
            appendFrom(workspace, Message::tr("Duplicate sequences"),
                       [indexes = workspace.chosen()](Draft& draft) { duplicateSequences(draft, indexes); });
        },
        selected);
    workspace.addAction(
        "reverseComplement", Ui::tr("&Reverse complement as a new sequence"), {},
        [&] {
            appendFrom(workspace, Message::tr("Add the reverse complement"),
                       [index = selection.sequence()](Draft& draft) { appendReverseComplement(draft, index); });
        },
        [&] { return workspace.editsResidues() && moleculeOf(*selection.sequenceNode()) != Molecule::Protein; });
    workspace.addAction(
        "moveUp", Ui::tr("Move u&p…"), QKeySequence("Ctrl+Alt+Up"), [&] { moveChosen(workspace, true); },
        [=, &selection] { return selected() && selection.sequence() > 0; });
    workspace.addAction(
        "moveDown", Ui::tr("Move do&wn…"), QKeySequence("Ctrl+Alt+Down"), [&] { moveChosen(workspace, false); },
        [=, &workspace] { return selected() && workspace.selection.sequence() + 1 < workspace.listing().size(); });
    workspace.addAction(
        "moveTo", Ui::tr("&Move to…"), {}, [&] { BulkDialog(workspace, BulkEdit::Kind::Move).exec(); }, selected);
    workspace.addAction("skipSequence", Ui::tr("Mark as &skipped"), {}, [&] { skipChosen(workspace); }, selected);
    workspace.addAction("deleteSequence", Ui::tr("&Delete…"), {}, [&] { deleteChosen(workspace); }, selected);
    workspace.addAction(
        "bulkEdit", Ui::tr("&Edit many…"), QKeySequence("Ctrl+B"),
        [&] { BulkDialog(workspace, BulkEdit::Kind::Organism).exec(); }, selected);
    for (const int step : {-1, 1}) {
        workspace.addAction(
            step < 0 ? "previousSequence" : "nextSequence",
            step < 0 ? Ui::tr("Pre&vious sequence") : Ui::tr("&Next sequence"),
            QKeySequence(step < 0 ? "Alt+Up" : "Alt+Down"),
            [&, step] {
                emit workspace.revealRequested({Part::SequenceData, selection.sequence() + step}, Reveal::Show);
            },
            [&, step] {
                return selection.sequence() + step >= 0 && selection.sequence() + step < workspace.listing().size();
            });
    }
}

void copySequences(Workspace& workspace, const std::vector<int>& indexes)
{
    const Listing part = partOfListing(workspace.listing(), indexes);
    std::array<std::string, 3> forms;
    if (indexes.empty() || !runJob(workspace.window, Ui::tr("Copying…"), [&](const Progress&) {
            forms = {toXml(part), labelsText(part), {}};
            writeFasta(part, [&](std::string_view bytes) { forms[2] += bytes; });
        }))
        return;
    auto* data = new QMimeData;
    data->setData(listingType, QByteArray::fromStdString(forms[0]));
    data->setData(labelsType, QByteArray::fromStdString(forms[1]));
    data->setData("text/plain", QByteArray::fromStdString(forms[2]));
    QApplication::clipboard()->setMimeData(data);
    emit workspace.hinted(Message::tr("%n sequence(s) copied.", nullptr, part.size()).text());
}

void pasteSequences(Workspace& workspace)
{
    const QMimeData* data = QApplication::clipboard()->mimeData();
    if (!data || !workspace.document.editable())
        return;
    if (!data->hasFormat(listingType)) {
        importText(workspace, data->text());
        return;
    }
    appendFrom(
        workspace, Message::tr("Paste sequences"),
        [xml = data->data(listingType).toStdString(), labels = data->data(labelsType).toStdString()](Draft& draft) {
            ReadResult read = readListing(xml);
            if (read.malformation)
                throw Failure(read.malformation->message);
            applyLabels(read.listing, labels);
            insertSequences(draft, draft.size(), read.listing.entries.slice(0, read.listing.size()));
        });
}

} // namespace st26
