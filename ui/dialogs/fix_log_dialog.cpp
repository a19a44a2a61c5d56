#include "ui/dialogs/fix_log_dialog.h"

#include "core/base/strings.h"
#include "core/report/fix_log.h"
#include "ui/support/jobs.h"
#include "ui/support/prompts.h"
#include "ui/support/words.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/table_model.h"
#include <QHeaderView>

namespace st26 {

namespace {

/// Two long values from a little before the first place where they differ.
std::array<QString, 2> contrasted(const Change& change)
{
    constexpr std::size_t lead = 20;
    const std::string_view before = change.before.view();
    const std::string_view after = change.after.view();
    auto common = static_cast<std::size_t>(std::ranges::mismatch(before, after).in1 - before.begin());
    common = common > 2 * lead ? common - lead : 0;
    while (common > 0 && !isAscii(before[common]))
        --common;
    const auto shown = [&](const Text& value) {
        return value.present() ? (common > 0 ? "…" : "") + cellText(value.view().substr(common)) : Ui::tr("(none)");
    };
    return {shown(change.before), shown(change.after)};
}

} // namespace

bool showFixLog(QWidget* parent, const QString& title, std::span<const LoggedChange> log, const QString& notices,
                const QString& accept)
{
    QDialog dialog(parent);
    dialog.setObjectName("fixLog");
    dialog.setWindowTitle(accept.isEmpty() ? Ui::tr("Log of fixes") : Ui::tr("Review a fix"));
    auto* column = new QVBoxLayout(&dialog);
    column->addWidget(plainLabel(notices.isEmpty() ? title : title + '\n' + notices));
    auto* model = new TextTableModel(
        {labelOf(Part::Number).toString(), Ui::tr("Where"), Ui::tr("Before"), Ui::tr("After"), Ui::tr("Rule")},
        &dialog);
    model->setCells(static_cast<int>(log.size()), [&](int row, int cell) {
        const Change& change = log[row].change;
        if (cell == 2 || cell == 3)
            return contrasted(change)[cell - 2];
        return cell == 0 ? change.number.toQString() : cell == 1 ? change.place.toString() : toQString(log[row].rule);
    });
    auto* table = new QTableView;
    setUpTable(table, model, "changes", Ui::tr("Changes"));
    setColumnWidths(table, {10, 24, 20, 20, 16});
    table->horizontalHeader()->setStretchLastSection(false);
    for (const int cell : {2, 3})
        table->horizontalHeader()->setSectionResizeMode(cell, QHeaderView::Stretch);
    column->addWidget(table);
    addButtons(&dialog, accept)
        ->addButton(newButton(Ui::tr("&Save log…"), "saveLog",
                              [&] {
                                  if (const QString path = chooseFileToSave(&dialog, Ui::tr("Log of fixes"),
                                                                            "fixes.txt", {{Ui::tr("Text"), {"txt"}}});
                                      !path.isEmpty())
                                      runJob(&dialog, Ui::tr("Saving…"), [&](const Progress&) {
                                          replaceFile(path, [&](const ByteSink& sink) { writeFixLog(log, sink); });
                                      });
                              }),
                    QDialogButtonBox::ActionRole);
    sizeDialog(&dialog, 140, 22);
    return dialog.exec() == QDialog::Accepted;
}

} // namespace st26
