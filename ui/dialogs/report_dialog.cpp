#include "ui/dialogs/report_dialog.h"
#include "ui/support/printing.h"
#include "ui/support/words.h"
#include "ui/widgets/controls.h"
#include <QDir>
#include <QFileInfo>
#include <QTextOption>

namespace st26 {

void saveReport(Workspace& workspace, QWidget* parent, const Report& report)
{
    QList<FileType> types{{"PDF", {"pdf"}}, {"HTML", {"html", "htm"}}, {Ui::tr("Text"), {"txt"}}};
    if (report.write)
        types.push_back({"JSON", {"json"}});
    const QString path = chooseFileToSave(parent, Ui::tr("Save report"), workspace.suggestedPath(report.suffix), types);
    if (path.isEmpty() || workspace.refusesOwnFile(path))
        return;
    const QString suffix = QFileInfo(path).suffix().toLower();
    const ReportFormat format = suffix.startsWith("htm") ? ReportFormat::Html
                                : suffix == "json"       ? ReportFormat::Json
                                                         : ReportFormat::Text;
    const bool saved = runJob(parent, Ui::tr("Saving…"), [&](const Progress& progress) {
        const Paragraphs paragraphs = cancellable(report.paragraphs, progress);
        if (suffix == "pdf")
            return savePdf(paragraphs, path);
        replaceFile(path, [&](const ByteSink& sink) {
            if (report.write)
                report.write(format, sink);
            else
                (format == ReportFormat::Html ? writeHtml : writeText)(paragraphs, sink);
        });
    });
    if (saved)
        emit workspace.hinted(Message::tr("Saved %1").text(QDir::toNativeSeparators(path)));
}

QDialogButtonBox* addReportButtons(Workspace& workspace, QDialog* dialog, const std::function<Report()>& report)
{
    QDialogButtonBox* box = addButtons(dialog);
    box->addButton(
        newButton(Ui::tr("&Save…"), "saveReport", [=, &workspace] { saveReport(workspace, dialog, report()); }),
        QDialogButtonBox::ActionRole);
    box->addButton(newButton(Ui::tr("&Print…"), "printReport", [=] { printReport(dialog, report().paragraphs); }),
                   QDialogButtonBox::ActionRole);
    return box;
}

void showReport(Workspace& workspace, const QString& title, const Report& report)
{
    QDialog dialog(workspace.window);
    dialog.setObjectName("report");
    dialog.setWindowTitle(title);
    QTextBrowser* view = newReportView("reportText");
    view->setAccessibleName(title);
    showParagraphs(view, report.paragraphs, 400);
    (new QVBoxLayout(&dialog))->addWidget(view);
    addReportButtons(workspace, &dialog, [&] { return report; });
    sizeDialog(&dialog, 120, 34);
    dialog.exec();
}

QTextBrowser* newReportView(const QString& name)
{
    auto* view = new QTextBrowser;
    view->setObjectName(name);
    view->setOpenLinks(false);
    view->document()->setDocumentMargin(12);
    view->setWordWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    return view;
}

void showParagraphs(QTextBrowser* view, const Paragraphs& report, int most)
{
    std::string page;
    writeHtml(
        [&](const ParagraphSink& sink) {
            try {
                report([&](const Paragraph& paragraph) {
                    if (most-- == 0)
                        throw Cancelled();
                    sink(paragraph);
                });
            } catch (const Cancelled&) {
                sink({Paragraph::Style::Body, Ui::tr("There is more. Save or print the report to see all of it.")});
            }
        },
        [&](std::string_view bytes) { page += bytes; });
    view->setHtml(toQString(page));
}

} // namespace st26
