#pragma once

#include "core/report/paragraphs.h"
#include <QPagedPaintDevice>
#include <QWidget>

namespace st26 {

/// Lays a report out on numbered pages. It may be called on any thread.
void printParagraphs(const Paragraphs& report, QPagedPaintDevice& device);
/// Replaces the file atomically. Throws Failure.
void savePdf(const Paragraphs& report, const QString& path);
/// Asks for the printer.
void printReport(QWidget* parent, const Paragraphs& report);

/// Lets a job that writes the report be cancelled.
Paragraphs cancellable(const Paragraphs& report, const Progress& progress);

} // namespace st26
