#pragma once

#include "core/report/paragraphs.h"
#include "core/report/verification.h"
#include "ui/document/workspace.h"
#include <QTextBrowser>

namespace st26 {

/// A report that the user can read, save and print.
struct Report {
    Paragraphs paragraphs;
    /// Added to the listing's name for a file, without an extension.
    QString suffix;
    /// Writes the form that the command gives, if the report has one.
    std::function<void(ReportFormat, const ByteSink&)> write{};
};

/// Asks for a file, whose extension decides the form: PDF, HTML, text or JSON.
void saveReport(Workspace& workspace, QWidget* parent, const Report& report);
/// Adds Close, Save and Print to a dialog.
QDialogButtonBox* addReportButtons(Workspace& workspace, QDialog* dialog, const std::function<Report()>& report);
void showReport(Workspace& workspace, const QString& title, const Report& report);

/// A view that follows no link and loads nothing.
QTextBrowser* newReportView(const QString& name);
/// Shows at most this many paragraphs, and says so if there are more.
void showParagraphs(QTextBrowser* view, const Paragraphs& report, int most);

} // namespace st26
