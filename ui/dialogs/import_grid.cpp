#include "ui/dialogs/import_grid.h"
#include "ui/support/words.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/look.h"
#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>

namespace st26 {

namespace {

/// Draws a cell's number and type in front of its residues.
class BadgeDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const QString badge = index.data(GridModel::BadgeRole).toString();
        if (badge.isEmpty())
            return QStyledItemDelegate::paint(painter, option, index);
        const QRect box(option.rect.topLeft() + QPoint(2, 2),
                        QSize(option.fontMetrics.horizontalAdvance(badge) + 10, option.rect.height() - 4));
        QStyleOptionViewItem rest = option;
        rest.rect.setLeft(box.right() + 2);
        QStyledItemDelegate::paint(painter, rest, index);
        const QColor base = option.palette.color(QPalette::Base);
        painter->save();
        painter->setClipRect(option.rect);
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(Qt::NoPen);
        painter->setBrush(index.data(GridModel::ListedRole).toBool()
                              ? blend(base, colourOf(Sign::Ready), 0.28F)
                              : blend(base, option.palette.color(QPalette::Text), 0.12F));
        painter->drawRoundedRect(box, 4, 4);
        painter->setPen(option.palette.color(QPalette::Text));
        painter->drawText(box, Qt::AlignCenter, badge);
        painter->restore();
    }
};

} // namespace

ImportGrid::ImportGrid(const ImportModel& records, RolesChosen chosen)
    : model_(new GridModel(records, this)), chosen_(std::move(chosen))
{
    setUpTable(this, model_, "grid", Ui::tr("Table"));
    setItemDelegate(new BadgeDelegate(this));
    setSelectionBehavior(SelectItems);
    setSelectionMode(ExtendedSelection);
    setHorizontalScrollMode(ScrollPerPixel);
    setAlternatingRowColors(false);
    setShowGrid(true);
    verticalHeader()->show();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
}

void ImportGrid::setSource(const std::shared_ptr<const Imported>& source)
{
    model_->setSource(source);
    const std::vector<ColumnRole> roles =
        source && !source->table.sections.empty() ? source->table.sections[0].roles : std::vector<ColumnRole>();
    if (std::exchange(roles_, roles) == roles && indexWidget(model_->index(0, 0)))
        return;
    for (int column = 0; column < std::min<std::ptrdiff_t>(std::ssize(roles), model_->columnCount()); ++column) {
        QComboBox* role = newComboBox("role" + QString::number(column));
        role->addItems({Ui::tr("Not used"), labelOf(Part::Residues).toString(), Ui::tr("Name"), Ui::tr("Type"),
                        Ui::tr("Organism"), "note", labelOf(Part::Number).toString(), "mol_type"});
        role->setCurrentIndex(static_cast<int>(roles[column]));
        role->setAccessibleName(Message::tr("What column %1 holds").text(lettersOfColumn(column + 1)));
        setIndexWidget(model_->index(0, column), role);
        const int wide =
            (std::ranges::count(roles, ColumnRole::Residues) > 2 ? 20 : 44) * fontMetrics().horizontalAdvance('0');
        setColumnWidth(column, roles[column] == ColumnRole::Residues
                                   ? wide
                                   : std::max(role->sizeHint().width(), std::min(sizeHintForColumn(column) + 8, wide)));
        connect(
            role, &QComboBox::activated, this,
            [this, column](int chosen) {
                std::vector<ColumnRole> changed = roles_;
                changed[column] = static_cast<ColumnRole>(chosen);
                chosen_(changed);
            },
            Qt::QueuedConnection);
    }
}

std::vector<int> ImportGrid::selectedRecords() const
{
    std::vector<int> records;
    for (const QModelIndex& index : selectedIndexes())
        std::ranges::copy(model_->recordsAt(index), std::back_inserter(records));
    return records;
}

} // namespace st26
