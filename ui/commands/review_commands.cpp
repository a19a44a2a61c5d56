#include "ui/commands/review_commands.h"

#include "ui/dialogs/comparison_dialog.h"
#include "ui/support/words.h"
#include "ui/widgets/controls.h"
#include <QFileInfo>

namespace st26 {

namespace {

void compareWithFile(Workspace& workspace)
{
    const QString path = chooseEarlierListing(workspace.window);
    Comparison comparison{QFileInfo(path).fileName(), workspace.describedName(), {}, workspace.listing()};
    if (!path.isEmpty() && runJob(workspace.window, Ui::tr("Comparing…"), [&](const Progress& progress) {
            comparison.before = loadAnyListing(path, comparison.oldNotes, partOf(progress, 0, 0.3));
            compare(comparison, partOf(progress, 0.3, 1));
        }))
        ComparisonDialog(workspace, std::move(comparison)).exec();
}

void showChanges(Workspace& workspace)
{
    const Document& document = workspace.document;
    const Opening before = document.opening();
    const Opening now{document.name(), document.broken() ? std::nullopt : std::optional(document.listing()),
                      document.broken() ? document.broken()->text : nullptr};
    Comparison comparison{Message::tr("%1 as opened").text(before.name.isEmpty() ? document.name() : before.name),
                          workspace.describedName(),
                          {},
                          {}};
    if (runJob(workspace.window, Ui::tr("Comparing…"), [&](const Progress& progress) {
            comparison.before = before.read(comparison.oldNotes);
            comparison.after = now.read(comparison.newNotes);
            compare(comparison, progress);
        }))
        ComparisonDialog(workspace, std::move(comparison)).exec();
}

} // namespace

void checkAgainst(Workspace& workspace, const QString& path)
{
    workspace.setDraftPath(path);
    emit workspace.pageRequested(Page::Specification);
}

void addReviewCommands(Workspace& workspace)
{
    const auto readable = [&] { return !workspace.document.broken(); };
    workspace
        .addAction(
            "compare", Ui::tr("&Compare with an earlier listing…"), {}, [&] { compareWithFile(workspace); }, readable)
        ->setIconText(Ui::tr("Compare"));
    workspace.addAction("changes", Ui::tr("Changes since &opening"), {}, [&] { showChanges(workspace); }, always);
    const auto choose = [&] {
        for (const QString& path : chooseFilesToOpen(workspace.window, Ui::tr("Choose the text of the application"),
                                                     {{Ui::tr("Word documents and text"), {"docx", "txt"}}}, false))
            checkAgainst(workspace, path);
    };
    workspace.addAction("chooseDraft", Ui::tr("Choose the &text…"), {}, choose, readable);
    workspace.addAction(
        "crosscheck", Ui::tr("Check against the s&pecification…"), {},
        [&, choose] { workspace.draftPath().isEmpty() ? choose() : emit workspace.pageRequested(Page::Specification); },
        readable);
}

} // namespace st26
