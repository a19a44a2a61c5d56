#include "ui/commands/review_commands.h"

#include "core/report/review_reports.h"
#include "ui/dialogs/comparison_dialog.h"
#include "ui/dialogs/report_dialog.h"
#include "ui/support/words.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/look.h"
#include <QFileInfo>
#include <QHeaderView>
#include <QItemSelectionModel>

namespace st26 {

namespace {

void compareWithFile(Workspace& workspace)
{
    const QString path = chooseFilesToOpen(workspace.window, Ui::tr("Choose the earlier listing"),
                                           {{Ui::tr("ST.26 and ST.25 listings"), {"xml", "txt", "app"}}}, false)
                             .value(0);
    Comparison comparison{QFileInfo(path).fileName(), workspace.document.name(), {}, workspace.listing()};
    std::string log;
    if (!path.isEmpty() && runJob(workspace.window, Ui::tr("Comparing…"), [&](const Progress& progress) {
            comparison.before =
                loadAnyListing(path, [&](std::string_view bytes) { log += bytes; }, partOf(progress, 0, 0.3));
            compare(comparison, partOf(progress, 0.3, 1));
        }))
        ComparisonDialog(workspace, std::move(comparison), toQString(log)).exec();
}

/// It stays open beside the window, so that each finding can be looked up.
void showCrosscheck(Workspace& workspace, const std::shared_ptr<const Crosscheck>& check)
{
    auto* dialog = new QDialog(workspace.window);
    dialog->setObjectName("crosscheck");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(Message::tr("Check against the specification").text());
    auto* model = new TextTableModel({Message::tr("Severity").text(), Message::tr("Finding").text()}, dialog);
    model->setCells(static_cast<int>(check->discrepancies.size()), [check](int row, int column) {
        return (column == 0 ? labelOf(check->discrepancies[row].severity) : check->discrepancies[row].message)
            .toString();
    });
    model->setIcons([check](int row) { return iconOf(static_cast<Sign>(check->discrepancies[row].severity)); });
    auto* table = new QTableView;
    setUpTable(table, model, "discrepancies", Message::tr("Findings").text());
    setColumnWidths(table, {16});
    auto* passage = new QPlainTextEdit;
    passage->setObjectName("passage");
    passage->setReadOnly(true);
    auto* column = new QVBoxLayout(dialog);
    column->addWidget(
        plainLabel(Message::tr("%1: %2", "file and message").text(check->specificationName, summaryOf(*check))));
    column->addWidget(table, 2);
    column->addWidget(labelFor(Ui::tr("Passage"), passage));
    column->addWidget(passage, 1);
    addReportButtons(workspace, dialog, [check] {
        return Report{paragraphsOf(*check), "-crosscheck",
                      [check](ReportFormat format, const ByteSink& sink) { writeCrosscheck(*check, format, sink); }};
    });
    QObject::connect(table->selectionModel(), &QItemSelectionModel::currentRowChanged, dialog,
                     [=, &workspace](const QModelIndex& index) {
                         if (!index.isValid())
                             return;
                         const Discrepancy& found = check->discrepancies[index.row()];
                         passage->setPlainText((found.passage + "\n\n" + found.message.toString()).trimmed());
                         if (const int sequence = workspace.listing().indexOfNumber(found.number); sequence >= 0)
                             emit workspace.revealRequested({Part::SequenceData, sequence}, Reveal::Show);
                     });
    table->selectRow(0);
    sizeDialog(dialog, 124, 27);
    dialog->show();
}

void checkAgainstFile(Workspace& workspace)
{
    const QString path = chooseFilesToOpen(workspace.window, Ui::tr("Choose the text of the application"),
                                           {{Ui::tr("Word documents and text"), {"docx", "txt"}}}, false)
                             .value(0);
    const auto check = std::make_shared<Crosscheck>(
        Crosscheck{workspace.document.name(), QFileInfo(path).fileName(), workspace.listing().size()});
    if (!path.isEmpty() &&
        runJob(workspace.window, Ui::tr("Comparing…"), [&, listing = workspace.listing()](const Progress& progress) {
            check->discrepancies = crosscheck(listing, readSpecification(readFile(path), path), progress);
        }))
        showCrosscheck(workspace, check);
}

} // namespace

void addReviewCommands(Workspace& workspace)
{
    const auto readable = [&] { return !workspace.document.broken(); };
    workspace
        .addAction(
            "compare", Ui::tr("&Compare with an earlier listing…"), {}, [&] { compareWithFile(workspace); }, readable)
        ->setIconText(Ui::tr("Compare"));
    workspace.addAction(
        "crosscheck", Ui::tr("Check against the s&pecification…"), {}, [&] { checkAgainstFile(workspace); }, readable);
}

} // namespace st26
