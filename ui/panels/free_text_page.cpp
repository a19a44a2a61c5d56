#include "ui/panels/free_text_page.h"

#include "ui/editors/bound_field.h"
#include "ui/editors/value_delegate.h"
#include "ui/support/words.h"
#include "ui/widgets/controls.h"
#include <QCheckBox>
#include <QHeaderView>

namespace st26 {

FreeTextPage::FreeTextPage(Workspace& workspace) : model_(new FreeTextModel(workspace, this))
{
    auto* language = new BoundField(workspace, Part::NonEnglishLanguage);
    language->setObjectName("freeTextLanguage");
    language->setMaximumWidth(16 * fontMetrics().averageCharWidth());
    offerChoices(language, [](const QString& typed) { return matching(choicesOf(languages()), typed); });
    auto* only = new QCheckBox(Ui::tr("Only what is not translated"));
    connect(only, &QCheckBox::toggled, model_, &FreeTextModel::setOnlyUntranslated);

    auto* table = new QTableView;
    setUpTable(table, model_, "freeText", Ui::tr("Free text"));
    setColumnWidths(table, {14, 14});
    table->setSelectionBehavior(QAbstractItemView::SelectItems);
    table->horizontalHeader()->setSectionResizeMode(FreeTextModel::EnglishColumn, QHeaderView::Stretch);
    table->horizontalHeader()->setSectionResizeMode(FreeTextModel::OtherColumn, QHeaderView::Stretch);
    new ValueDelegate(workspace, table);
    setFocusProxy(table);
    connect(table, &QAbstractItemView::activated, this, [this, table, &workspace](const QModelIndex& index) {
        if (index.column() >= FreeTextModel::EnglishColumn)
            editCell(table, index);
        else if (const FreeTextGroup* group = model_->groupAt(index.row()))
            emit workspace.revealRequested(group->places.front(), Reveal::Focus);
    });

    auto* column = new QVBoxLayout(this);
    column->addLayout(rowOf({labelFor(Ui::tr("Non-English &language"), language), language, only, nullptr,
                             buttonFor(workspace.action("exportXliff")), buttonFor(workspace.action("importXliff"))}));
    column->addWidget(table);
    column->addWidget(
        plainLabel(Ui::tr("Identical texts share a row: a change here reaches every sequence in its first column.")));
}

} // namespace st26
