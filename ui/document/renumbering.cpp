#include "ui/document/renumbering.h"
#include "core/io/decoding.h"
#include "core/io/files.h"
#include "core/office/csv_writer.h"
#include "ui/support/jobs.h"
#include "ui/support/prompts.h"
#include "ui/support/words.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/table_model.h"

namespace st26 {

namespace {

QString cellOf(const Renumbering& row, int column)
{
    if (column == 1 && !row.after.present())
        return Ui::tr("deleted");
    return (column == 0 ? row.before : column == 1 ? row.after : row.label).toQString();
}

std::string csvOf(const QStringList& headings, const std::vector<Renumbering>& rows)
{
    const auto line = [](const QString& a, const QString& b, const QString& c) {
        return csvRow(std::array<std::string_view, 3>{a.toStdString(), b.toStdString(), c.toStdString()});
    };
    std::string text = std::string(utf8Mark) + line(headings[0], headings[1], headings[2]);
    for (const Renumbering& row : rows)
        text += line(cellOf(row, 0), cellOf(row, 1), cellOf(row, 2));
    return text;
}

} // namespace

bool confirmRenumbering(QWidget* parent, const Edit& edit)
{
    const std::vector<Renumbering> rows = renumberingsOf(edit);
    const auto moved = std::ranges::count_if(rows, [](const Renumbering& row) { return row.after.present(); });
    if (moved == 0)
        return true;
    QDialog dialog(parent);
    dialog.setObjectName("renumbering");
    dialog.setWindowTitle(edit.title().toString());
    auto* column = new QVBoxLayout(&dialog);
    column->addWidget(plainLabel(
        Message::tr(
            "This changes the SEQ ID NO of %n sequence(s). The description and the claims must cite the new numbers.",
            nullptr, moved)
            .text()));
    const QStringList headings{Ui::tr("Old SEQ ID NO"), Ui::tr("New SEQ ID NO"), Ui::tr("Label")};
    auto* model = new TextTableModel(headings, &dialog);
    model->setCells(static_cast<int>(rows.size()), [&](int row, int cell) { return cellOf(rows[row], cell); });
    auto* table = new QTableView;
    setUpTable(table, model, "numbers", Ui::tr("Old and new numbers"));
    setColumnWidths(table, {16, 16});
    column->addWidget(table);
    addButtons(&dialog, Ui::tr("&Renumber"))
        ->addButton(newButton(Ui::tr("&Save table…"), "saveTable",
                              [&] {
                                  if (const QString path = chooseFileToSave(&dialog, Ui::tr("Old and new numbers"),
                                                                            "renumbering.csv", {{"CSV", {"csv"}}});
                                      !path.isEmpty())
                                      runJob(&dialog, Ui::tr("Saving…"),
                                             [&](const Progress&) { replaceFile(path, csvOf(headings, rows)); });
                              }),
                    QDialogButtonBox::ActionRole);
    sizeDialog(&dialog, 66, 24);
    return dialog.exec() == QDialog::Accepted;
}

} // namespace st26
