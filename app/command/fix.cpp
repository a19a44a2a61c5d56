#include "app/command/arguments.h"
#include "app/command/console.h"
#include "core/report/fix_log.h"
#include "core/rules/rule.h"
#include "core/rules/text_repairs.h"
#include "core/storage/labels.h"

#include <set>

namespace st26 {
namespace {

ExitCode run(const Arguments& arguments)
{
    const QString path = arguments.files(1, 1).front();
    const QString output = arguments.output();
    const ValidationOptions options{arguments.profile()};
    std::set<std::string_view> chosen;
    for (const QString& id : arguments.values("rule")) {
        const Rule* rule = findRule(id.toStdString());
        if (!rule)
            throw Failure(Message::tr("There is no rule \"%1\". st26 rules lists them.").with(id));
        chosen.insert(rule->id);
    }
    const auto wanted = [&](const Finding& finding) {
        return chosen.empty() ? finding.hasSafeFix() : chosen.contains(finding.rule->id);
    };

    std::vector<LoggedChange> log;
    ReadResult read = repairText(loadListing(path, terminalProgress(path)), wanted, log);
    if (read.malformation) {
        if (read.malformation->repair)
            tell(Message::tr("With --rule %1, this would be done: %2")
                     .with(Findings(*read.malformation).all().front()->rule->id, read.malformation->repair->title));
        throw failureOf(path, *read.malformation);
    }
    if (const Message problem = loadLabels(read.listing, path); !problem.empty())
        tell(problem);
    FixResult result = applyFixes(read.listing, options, wanted, terminalProgress(path));
    result.count += static_cast<int>(log.size());
    result.log.insert(result.log.begin(), log.begin(), log.end());

    // The log is complete before the listing is written, and is kept only if that succeeds.
    deliver(arguments.value("report"), {path, output}, printError, [&](const ByteSink& sink) {
        writeFixLog(result.log, sink);
        saveWithLabels(result.listing, output);
    });
    std::ranges::for_each(result.notices, tell);
    const Findings left = validate(result.listing, {.profile = options.profile, .spelling = false});
    tell(Message::tr("%1: %n repair(s) made. Left: %2.", nullptr, result.count).with(output, countsOf(left)));
    return ExitCode::Clean;
}

} // namespace

Command fixCommand()
{
    return {"fix", "FILE -o OUT [--rule ID]...",
            Message::tr("Applies the safe fixes; with --rule, that rule's fixes of either grade."),
            [](Arguments& arguments) {
                arguments.addOption({"o", "output"}, Message::tr("the file to write"), "OUT");
                arguments.addOption({"rule"}, Message::tr("apply this rule's fixes; may be repeated"), "ID");
                arguments.addOption({"report"}, Message::tr("write the log of changes to this file"), "FILE");
                arguments.addProfileOption();
            },
            run};
}

} // namespace st26
