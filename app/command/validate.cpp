#include "app/command/arguments.h"
#include "app/command/console.h"
#include "core/rules/validator.h"

#include "app/command/heap.h"
#include "core/io/zipped_listing.h"
#include <QFileInfo>

namespace st26 {
namespace {

Verification verify(const QString& path, Profile profile)
{
    prepareHeap(QFileInfo(path).size());
    const ReadResult read = loadListing(path, terminalProgress(path));
    const QString zipped = nameOfZippedListing(path);
    const ValidationOptions options{profile, (zipped.isEmpty() ? QFileInfo(path).fileName() : zipped).toStdString(),
                                    read.digest.size};
    return {path, read.digest, options,
            read.malformation ? Findings(*read.malformation) : validate(read.listing, options, terminalProgress(path))};
}

ExitCode run(const Arguments& arguments)
{
    const QStringList paths = arguments.files(1, std::numeric_limits<int>::max());
    const ReportFormat format = arguments.format();
    const Profile profile = arguments.profile();
    // Freeing a large listing takes as long as checking it, so that is left to the system.
    static auto& files = *new std::vector<Verification>;
    bool unreadable = false;
    for (const QString& path : paths) {
        try {
            files.push_back(verify(path, profile));
        } catch (const Failure& failure) {
            printError("st26: ");
            tell(failure.message());
            unreadable = true;
        }
    }
    if (!files.empty() && !(unreadable && arguments.has("o")))
        deliver(arguments.value("o"), paths, printOut,
                [&](const ByteSink& sink) { writeVerification(files, format, sink); });
    if (unreadable)
        return ExitCode::Failed;
    return std::ranges::any_of(files, [](const Verification& file) { return file.findings.errors() > 0; })
               ? ExitCode::Found
               : ExitCode::Clean;
}

} // namespace

Command validateCommand()
{
    return {"validate", "FILE... [--format text|json|html] [--profile wipo|us|exchange] [-o REPORT]",
            Message::tr("Checks listings against the standard."),
            [](Arguments& arguments) {
                arguments.addFormatOption();
                arguments.addProfileOption();
            },
            run};
}

} // namespace st26
