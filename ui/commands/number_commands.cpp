#include "ui/commands/number_commands.h"
#include "core/import/number_table.h"
#include "core/review/citing.h"
#include "ui/dialogs/import_files.h"
#include "ui/support/words.h"
#include <QApplication>
#include <QDir>
#include <QFileInfo>

namespace st26 {

namespace {

/// For a command that a dialog may offer too.
QWidget* parentIn(const Workspace& workspace)
{
    return QApplication::activeModalWidget() ? QApplication::activeModalWidget() : workspace.window;
}

/// With the numbers that its sequences have now, wherever they have moved.
NumberTable tableOf(const Workspace& workspace)
{
    std::map<EntryId, const Entry*> entries;
    for (int index = 0; index < workspace.listing().size(); ++index)
        entries[workspace.listing().entries[index].id] = &workspace.listing().entries[index];
    const Listing& then = workspace.lastImport.listing;
    return NumberTable(*workspace.lastImport.sources, [&](const Record& record) {
        const int index = record.given > 0 ? then.indexOfNumber(record.given) : -1;
        const auto now = index < 0 ? entries.end() : entries.find(then.entries[index].id);
        // A cell gets no number under which other residues are listed.
        const bool same = now != entries.end() && now->second->sequence->residues == then.sequence(index).residues;
        return same ? now->second->number.str() : "";
    });
}

void saveCitedDraft(Workspace& workspace)
{
    QWidget* parent = parentIn(workspace);
    const QList<FileType> types{{Ui::tr("Word documents"), {"docx"}}};
    if (!workspace.draftPath().endsWith(".docx", Qt::CaseInsensitive)) {
        const QStringList chosen =
            chooseFilesToOpen(parent, Ui::tr("Choose the text of the application"), types, false);
        if (chosen.isEmpty())
            return;
        workspace.setDraftPath(chosen[0]);
    }
    const QFileInfo draft(workspace.draftPath());
    const QString path = chooseFileToSave(parent, Ui::tr("Save the draft with citations"),
                                          draft.absolutePath() + '/' + draft.completeBaseName() + "-cited.docx", types);
    CitedDraft cited;
    if (path.isEmpty() || workspace.refusesOwnFile(path) ||
        !runJob(parent, Ui::tr("Saving…"), [&, listing = workspace.listing()](const Progress& progress) {
            cited = cite(listing, readFile(draft.filePath()), draft.fileName(), progress);
            replaceFile(path, cited.docx);
        }))
        return;
    std::vector<Message> notes{Message::tr("Saved %1").with(QDir::toNativeSeparators(path)), cited.summary()};
    for (const Remark& remark : cited.uncited)
        notes.push_back(remark.message);
    emit workspace.document.notified(notes);
}

} // namespace

void addNumberCommands(Workspace& workspace)
{
    const auto imported = [&] { return workspace.lastImport.sources && !workspace.document.broken(); };
    workspace.addAction(
        "cite", Ui::tr("Save the draft with c&itations…"), {}, [&] { saveCitedDraft(workspace); },
        [&] { return !workspace.document.broken() && workspace.listing().size() > 0; });
    workspace.addAction(
        "saveNumberTable", Ui::tr("Save the number &table…"), {},
        [&] { saveNumberTable(workspace, parentIn(workspace), *workspace.lastImport.sources, tableOf(workspace)); },
        imported);
    workspace.addAction(
        "copyNumberTable", Ui::tr("Cop&y the number table"), {},
        [&] {
            copyNumberTable(tableOf(workspace));
            emit workspace.hinted(Ui::tr("The table is copied. Paste it into Word or Excel."));
        },
        imported);
    workspace.addAction(
        "saveImportLog", Ui::tr("Save the lo&g of the import…"), {},
        [&] { saveImportLog(workspace, workspace.window, *workspace.lastImport.sources); }, imported);
}

} // namespace st26
