#include "app/command/arguments.h"
#include "app/command/console.h"
#include "core/report/review_reports.h"

namespace st26 {

namespace {

ExitCode run(const Arguments& arguments)
{
    const QStringList paths = arguments.files(2, 2);
    const ReportFormat format = arguments.format();
    Comparison comparison{paths[0], paths[1]};
    comparison.before = loadAnyListing(paths[0], comparison.oldNotes, terminalProgress(paths[0]));
    comparison.after = loadAnyListing(paths[1], comparison.newNotes, terminalProgress(paths[1]));
    compare(comparison, terminalProgress(paths[1]));
    deliver(arguments.value("o"), paths, printOut,
            [&](const ByteSink& sink) { writeComparison(comparison, format, sink); });
    return comparison.differences.empty() ? ExitCode::Clean : ExitCode::Found;
}

} // namespace

Command diffCommand()
{
    return {"diff", "OLD NEW [--format text|json|html] [-o REPORT]",
            Message::tr("Compares two listings. Either may be an ST.25 file."),
            [](Arguments& arguments) { arguments.addFormatOption(); }, run};
}

} // namespace st26
