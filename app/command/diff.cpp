#include "app/command/arguments.h"
#include "app/command/console.h"
#include "core/io/zipped_listing.h"
#include "core/report/review_reports.h"
#include "core/report/statement.h"
#include "core/report/word_report.h"

#include "core/base/english.h"
#include <QFileInfo>

namespace st26 {

namespace {

ExitCode writeStatement(const QStringList& paths, const QString& output)
{
    const ReadResult later = loadListing(paths[1], terminalProgress(paths[1]));
    if (later.malformation)
        throw failureOf(paths[1], *later.malformation);
    if (!nameOfZippedListing(paths[1]).isEmpty())
        throw Failure(Message::tr("A statement names the XML file that is filed. Unpack %1 first.").with(paths[1]));
    const InEnglish english;
    Comparison comparison{QFileInfo(paths[0]).fileName(), QFileInfo(paths[1]).fileName(), {}, later.listing};
    comparison.before = loadAnyListing(paths[0], comparison.oldNotes, terminalProgress(paths[0]));
    compare(comparison, terminalProgress(paths[1]));
    const QDate created =
        QDate::fromString((*later.listing.header)[Part::ProductionDate].toQString().trimmed(), Qt::ISODate);
    deliver(output, paths, printOut, [&](const ByteSink& sink) {
        sink(docxOf(statementOf(comparison, {comparison.newName, created, later.digest.size})));
    });
    tell(summaryOf(comparison));
    return comparison.differences.empty() ? ExitCode::Clean : ExitCode::Found;
}

ExitCode run(const Arguments& arguments)
{
    const QStringList paths = arguments.files(2, 2);
    if (arguments.value("format") == "docx")
        return writeStatement(paths, arguments.output());
    const ReportFormat format = arguments.format();
    Comparison comparison{paths[0], paths[1]};
    comparison.before = loadAnyListing(paths[0], comparison.oldNotes, terminalProgress(paths[0]));
    comparison.after = loadAnyListing(paths[1], comparison.newNotes, terminalProgress(paths[1]));
    // The later listing is to be filed, so its faults are not passed over.
    if (!comparison.newNotes.empty() && comparison.newNotes.front().mending)
        comparison.after = loadWellFormed(paths[1]);
    compare(comparison, terminalProgress(paths[1]));
    deliver(arguments.value("o"), paths, printOut,
            [&](const ByteSink& sink) { writeComparison(comparison, format, sink); });
    return comparison.differences.empty() ? ExitCode::Clean : ExitCode::Found;
}

} // namespace

Command diffCommand()
{
    return {"diff", "OLD NEW [--format text|json|html|docx] [-o REPORT]",
            Message::tr("Compares two listings. Either may be an ST.25 file."),
            [](Arguments& arguments) { arguments.addFormatOption("text|json|html|docx"); }, run};
}

} // namespace st26
