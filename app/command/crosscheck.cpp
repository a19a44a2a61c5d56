#include "app/command/arguments.h"
#include "app/command/console.h"
#include "core/io/file_kind.h"
#include "core/office/office_file.h"
#include "core/report/review_reports.h"

namespace st26 {

namespace {

ExitCode run(const Arguments& arguments)
{
    const QStringList paths = arguments.files(2, 2);
    const ReportFormat format = arguments.format();
    Content text = readSpecification(readFile(paths[1]), paths[1]);
    const FileKind kind = kindOfFileAt(paths[0]);
    std::vector<ConversionNote> notes;
    const ReadResult read = kind == FileKind::Xml ? loadListing(paths[0], terminalProgress(paths[0]))
                                                  : ReadResult{loadAnyListing(paths[0], notes)};
    for (const ConversionNote& note : notes) {
        if (note.kind >= NoteKind::LeftOut)
            tell(Message::tr("%1: %2", "file and message").with(paths[0], note.message));
    }
    Crosscheck check{paths[0], paths[1], read.listing.size()};
    if (read.malformation)
        check.discrepancies.push_back(
            {"xml-malformed", Severity::Error,
             Message::tr("Line %1: %2").with(read.malformation->line, read.malformation->message)});
    else
        crosscheck(check, read.listing, Specification(std::move(text), read.listing.size()),
                   terminalProgress(paths[1]));
    deliver(arguments.value("o"), paths, printOut, [&](const ByteSink& sink) { writeCrosscheck(check, format, sink); });
    return check.count(Severity::Error) > 0 ? ExitCode::Found : ExitCode::Clean;
}

} // namespace

Command crosscheckCommand()
{
    return {"crosscheck", "LISTING SPECIFICATION [--format text|json|html] [-o REPORT]",
            Message::tr("Checks a listing against the text of its application, as .docx or plain text."),
            [](Arguments& arguments) { arguments.addFormatOption(); }, run};
}

} // namespace st26
