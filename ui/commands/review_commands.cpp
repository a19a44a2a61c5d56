#include "ui/commands/review_commands.h"

#include "ui/dialogs/comparison_dialog.h"
#include "ui/support/words.h"
#include "ui/widgets/controls.h"
#include <QFileInfo>

namespace st26 {

namespace {

void compareWithFile(Workspace& workspace)
{
    const QString path = chooseFilesToOpen(workspace.window, Ui::tr("Choose the earlier listing"),
                                           {{Ui::tr("ST.26 and ST.25 listings"), {"xml", "txt", "app"}}}, false)
                             .value(0);
    Comparison comparison{QFileInfo(path).fileName(), workspace.document.name(), {}, workspace.listing()};
    if (!path.isEmpty() && runJob(workspace.window, Ui::tr("Comparing…"), [&](const Progress& progress) {
            comparison.before = loadAnyListing(path, comparison.oldNotes, partOf(progress, 0, 0.3));
            compare(comparison, partOf(progress, 0.3, 1));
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
