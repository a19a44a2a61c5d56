#include "app/command/arguments.h"
#include "app/command/console.h"
#include "core/report/rule_reference.h"

namespace st26 {
namespace {

QString overview()
{
    QString text;
    for (const RuleFamily& family : ruleFamilies()) {
        for (const Rule& rule : family.rules)
            text += toQString(rule.id).leftJustified(23) +
                    toQString(citationOf(rule.paragraphs.front())).leftJustified(14) + rule.explanation.toString() +
                    '\n';
    }
    return text;
}

ExitCode run(const Arguments& arguments)
{
    const QStringList ids = arguments.files(0, 1);
    const bool markdown = arguments.value("format") == "markdown";
    if (arguments.has("format") && !markdown && arguments.value("format") != "text")
        throw Failure(Message::tr("%1 cannot be \"%2\". Choose from: %3.")
                          .with("--format", arguments.value("format"), "text, markdown"));
    if (ids.isEmpty()) {
        printOut((markdown ? ruleReference() : overview()).toStdString());
        return ExitCode::Clean;
    }
    const Rule* rule = findRule(ids.front().toStdString());
    if (!rule)
        throw Failure(Message::tr("There is no rule \"%1\". st26 rules lists them.").with(ids.front()));
    printOut(explain(*rule).toStdString());
    return ExitCode::Clean;
}

} // namespace

Command rulesCommand()
{
    return {"rules", "[ID]", Message::tr("Lists the rules, or explains one."),
            [](Arguments& arguments) {
                arguments.addOption({"format"}, Message::tr("the form of the list; text by default"), "text|markdown");
            },
            run};
}

} // namespace st26
