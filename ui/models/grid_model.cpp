#include "ui/models/grid_model.h"
#include "ui/support/words.h"
#include <QFont>
#include <QGuiApplication>
#include <QPalette>

namespace st26 {

void GridModel::setSource(std::shared_ptr<const Imported> source)
{
    constexpr int mostColumns = 200;
    int columns = 0;
    for (const Section& section : source ? std::span(source->table.sections) : std::span<const Section>())
        columns = std::clamp(static_cast<int>(section.roles.size()), columns, mostColumns);
    const int rows = source ? static_cast<int>(source->table.rows().size()) + 1 : 0;
    // The view keeps its place while the table is the same.
    const bool resets = rows != rows_ || columns != columns_;
    if (resets)
        beginResetModel();
    source_ = std::move(source);
    rows_ = rows;
    columns_ = columns;
    places_.clear();
    for (int record = 0; source_ && record < std::ssize(source_->records); ++record)
        places_.emplace_hint(places_.end(),
                             std::pair(source_->records[record].place.row, source_->records[record].place.column - 1),
                             record);
    if (resets)
        endResetModel();
    else if (rows > 0 && columns > 0)
        emit dataChanged(index(0, 0), index(rows - 1, columns - 1));
}

std::vector<int> GridModel::recordsAt(const QModelIndex& index) const
{
    std::vector<int> records;
    for (auto [one, end] = places_.equal_range({index.row(), index.column()}); one != end; ++one)
        records.push_back(one->second);
    return records;
}

QVariant GridModel::ofRecord(int record, int role) const
{
    const Record& known = records_.recordAt(record);
    const Message* fault = records_.faultAt(record);
    if (role == BadgeRole)
        return known.given > 0 && !known.sequence->skipped()
                   ? records_.fateAt(record) + "  " + known.sequence->moltype.toQString()
                   : records_.fateAt(record);
    if (role == ListedRole)
        return known.fate == Record::Fate::Added;
    if (role == Qt::DecorationRole)
        return fault ? QVariant(records_.signAt(record)) : QVariant();
    return fault ? plainTip(fault->toString()) : QVariant();
}

QVariant GridModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid() || index.row() == 0 || !source_)
        return {};
    const int row = index.row() - 1;
    const Cell& cell = source_->table.rows()[row][index.column()];
    const auto record = places_.find({index.row(), index.column()});
    if (role == Qt::DisplayRole)
        return cell.fromLeft ? QString() : cellText(cell.text.left(300).toStdString());
    if (record != places_.end() && record->second < records_.rowCount() &&
        (role == BadgeRole || role == ListedRole || role == Qt::DecorationRole || role == Qt::ToolTipRole))
        return ofRecord(record->second, role);
    const Section& section = *std::ranges::upper_bound(source_->table.sections, row, {}, &Section::end);
    if (role == Qt::FontRole && row >= section.heading && row < section.body) {
        QFont bold;
        bold.setBold(true);
        return bold;
    }
    const bool unused = row < section.heading || index.column() >= std::ssize(section.roles) ||
                        section.roles[index.column()] == ColumnRole::Unused;
    return role == Qt::ForegroundRole && unused ? QGuiApplication::palette().color(QPalette::PlaceholderText)
                                                : QVariant();
}

QVariant GridModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (role != Qt::DisplayRole || !source_)
        return {};
    return orientation == Qt::Horizontal ? lettersOfColumn(section + 1)
           : section == 0                ? QString()
                                         : QString::number(source_->table.rows()[section - 1].line);
}

} // namespace st26
