#include "app/command/arguments.h"
#include "app/command/console.h"
#include "core/review/citing.h"

namespace st26 {

namespace {

ExitCode run(const Arguments& arguments)
{
    const QStringList paths = arguments.files(2, 2);
    const QString output = arguments.output();
    const CitedDraft cited = cite(loadWellFormed(paths[0]), readFile(paths[1]), paths[1], terminalProgress(paths[1]));
    deliver(output, paths, printOut, [&](const ByteSink& sink) { sink(cited.docx); });
    for (const Remark& remark : cited.uncited)
        tell(Message::tr("%1:%2: %3", "file, line and message").with(paths[1], remark.line, remark.message));
    tell(Message::tr("%1: %2", "file and message").with(output, cited.summary()));
    return ExitCode::Clean;
}

} // namespace

Command citeCommand()
{
    return {"cite", "LISTING DRAFT.docx -o CITED.docx",
            Message::tr("Writes a copy of a Word draft in which each sequence has its SEQ ID NO, as tracked changes."),
            [](Arguments& arguments) {
                arguments.addOption({"o", "output"}, Message::tr("the Word document to write"), "CITED.docx");
            },
            run};
}

} // namespace st26
