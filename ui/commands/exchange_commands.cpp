#include "ui/commands/exchange_commands.h"
#include "core/edit/free_text.h"
#include "core/edit/number_ranges.h"
#include "core/export/export.h"
#include "core/import/xliff_reader.h"
#include "core/report/readable.h"
#include "ui/dialogs/import_dialog.h"
#include "ui/dialogs/report_dialog.h"
#include "ui/support/printing.h"
#include "ui/support/words.h"
#include "ui/widgets/controls.h"
#include <QDir>
#include <QRadioButton>

namespace st26 {

namespace {

QList<FileType> xliffTypes()
{
    return {{"XLIFF", {"xlf", "xliff"}}};
}

bool importInputs(Workspace& workspace, std::vector<ImportDialog::Input> inputs)
{
    ImportDialog dialog(workspace, std::move(inputs));
    return dialog.read() && dialog.exec() == QDialog::Accepted;
}

bool takeTranslations(Workspace& workspace, const QString& path)
{
    return workspace.change(Message::tr("Import translations"), [&](Draft& draft, const Progress&) {
        for (Message& note : applyXliff(draft, readFile(path)))
            draft.notify(std::move(note));
    });
}

/// Nothing if the user cancels. There is no question if there is only one sequence.
std::optional<std::vector<int>> askForRange(Workspace& workspace, const QString& title)
{
    const Listing& listing = workspace.listing();
    std::vector<int> indexes = allIndexes(listing);
    if (listing.size() <= 1)
        return indexes;
    QDialog dialog(workspace.window);
    dialog.setObjectName("range");
    dialog.setWindowTitle(title);
    auto* all = new QRadioButton(Message::tr("&All %n sequence(s)", nullptr, listing.size()).text());
    auto* some = new QRadioButton(Ui::tr("&SEQ ID NOs"));
    QLineEdit* range = newLineEdit("range");
    const std::vector<int> chosen = workspace.chosen();
    range->setText(toQString(rangesOf(listing, chosen)));
    range->setAccessibleName(labelOf(Part::Number).toString());
    auto* column = new QVBoxLayout(&dialog);
    column->addWidget(all);
    column->addLayout(rowOf({some, range}));
    addButtons(&dialog, Ui::tr("&Continue…"));
    (chosen.size() > 1 ? some : all)->setChecked(true);
    QObject::connect(range, &QLineEdit::textEdited, some, [some] { some->setChecked(true); });
    sizeDialog(&dialog, 50, 6);
    while (dialog.exec() == QDialog::Accepted) {
        if (all->isChecked() ||
            runJob(workspace.window, title, [&, text = range->text().toStdString()](const Progress&) {
                indexes = indexesOfRanges(listing, text);
            }))
            return indexes;
    }
    return std::nullopt;
}

void exportSequences(Workspace& workspace, const QString& title, const QList<FileType>& types, bool xliff)
{
    const auto indexes = askForRange(workspace, title);
    const QString path =
        indexes ? chooseFileToSave(workspace.window, title, workspace.suggestedPath({}), types) : QString();
    if (path.isEmpty() || workspace.refusesOwnFile(path))
        return;
    // The listing keeps the ids by which the translations will find their places.
    if (xliff)
        workspace.change(Message::tr("Give free text its ids"),
                         [](Draft& draft, const Progress&) { identifyFreeText(draft); });
    std::vector<Message> notes;
    if (!runJob(workspace.window, Ui::tr("Saving…"), [&, listing = workspace.listing()](const Progress& progress) {
            if (exportFormatOf(path) == ExportFormat::Xml)
                throw Failure(Message::tr("To write ST.26 XML, use Save As or Export for filing."));
            Draft draft(listing);
            if (xliff)
                identifyFreeText(draft);
            notes = exportListing(partOfListing(draft.snapshot(), *indexes), path, progress);
        }))
        return;
    notes.insert(notes.begin(), Message::tr("Saved %1").with(QDir::toNativeSeparators(path)));
    emit workspace.document.notified(notes);
}

} // namespace

bool importFiles(Workspace& workspace, const QStringList& paths)
{
    std::vector<ImportDialog::Input> inputs;
    if (paths.isEmpty() || !runJob(workspace.window, Ui::tr("Reading…"), [&](const Progress&) {
            for (const QString& path : paths)
                inputs.push_back({path, std::make_shared<const std::string>(readFile(path))});
        }))
        return false;
    if (inputs.size() == 1 && isXliff(*inputs[0].bytes))
        return takeTranslations(workspace, paths[0]);
    return importInputs(workspace, std::move(inputs));
}

bool importText(Workspace& workspace, const QString& text)
{
    return importInputs(workspace, {{Ui::tr("Pasted text"), std::make_shared<const std::string>(text.toStdString())}});
}

void addExchangeCommands(Workspace& workspace)
{
    const Document& document = workspace.document;
    const auto readable = [&] { return !document.broken(); };
    QObject::connect(&workspace, &Workspace::importRequested, &workspace,
                     [&](const QString& text) { importText(workspace, text); });
    QAction* import = workspace.addAction("import", Ui::tr("&Import…"), QKeySequence("Ctrl+I"), [&] {
        const FileType any{Ui::tr("Sequence files"),
                           {"txt", "fasta", "fa", "fna", "faa", "seq", "gb", "gbk", "gp", "ape", "embl", "dat", "dna",
                            "csv", "tsv", "xlsx", "docx", "xml", "app"}};
        importFiles(workspace, chooseFilesToOpen(workspace.window, Ui::tr("Import sequences"), {any}, true));
    });
    QObject::connect(&document, &Document::stateChanged, import,
                     [import, &document] { import->setEnabled(document.editable()); });
    workspace.addAction(
        "export", Ui::tr("&Export sequences…"), {},
        [&] {
            exportSequences(workspace, Ui::tr("Export sequences"),
                            {{"FASTA", {"fasta", "fa"}}, {"GenBank", {"gb", "gbk"}}, {"CSV", {"csv"}}}, false);
        },
        readable);
    workspace.addAction(
        "exportXliff", Ui::tr("Export for &translation…"), {},
        [&] { exportSequences(workspace, Ui::tr("Export for translation"), xliffTypes(), true); }, readable);
    workspace.addAction(
        "importXliff", Ui::tr("Import tra&nslations…"), {},
        [&] {
            for (const QString& path :
                 chooseFilesToOpen(workspace.window, Message::tr("Import translations").text(), xliffTypes(), false))
                takeTranslations(workspace, path);
        },
        [&] { return document.editable(); });
    workspace.addAction(
        "saveReadable", Ui::tr("Save as P&DF, HTML or text…"), {},
        [&] {
            if (const auto indexes = askForRange(workspace, Ui::tr("Readable view")))
                saveReport(workspace, workspace.window,
                           {readableListing(partOfListing(workspace.listing(), *indexes)), "-readable"});
        },
        readable);
    workspace.addAction(
        "print", Ui::tr("&Print…"), QKeySequence::Print,
        [&] {
            if (const auto indexes = askForRange(workspace, Ui::tr("Readable view")))
                printReport(workspace.window, readableListing(partOfListing(workspace.listing(), *indexes)));
        },
        readable);
}

} // namespace st26
