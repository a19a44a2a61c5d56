#include "app/command/arguments.h"
#include "app/command/console.h"
#include "core/edit/coding.h"

namespace st26 {
namespace {

ExitCode run(const Arguments& arguments)
{
    const QString path = arguments.files(1, 1).front();
    const QString output = arguments.output();
    Draft draft(loadWellFormed(path));
    const TranslationSummary summary = completeTranslations(draft);
    saveWithLabels(draft.snapshot(), output);
    std::ranges::for_each(summary.obstacles, tell);
    tell(Message::tr("%1: CDS features completed: %2. Proteins appended: %3.")
             .with(output, summary.changed, draft.size() - draft.base().size()));
    return ExitCode::Clean;
}

} // namespace

Command translateCommand()
{
    return {"translate", "FILE -o OUT", Message::tr("Adds each missing translation, protein and protein_id."),
            [](Arguments& arguments) { arguments.addOption({"o", "output"}, Message::tr("the file to write"), "OUT"); },
            run};
}

} // namespace st26
