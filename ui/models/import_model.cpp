#include "ui/models/import_model.h"
#include "core/import/pipeline.h"
#include "ui/support/words.h"
#include "ui/widgets/look.h"

namespace st26 {

ImportModel::ImportModel(QObject* parent)
    : TableModel({Ui::tr("Name"), Ui::tr("Type"), labelOf(Part::Length).toString(), Ui::tr("Organism"),
                  Ui::tr("Features"), labelOf(Part::Residues).toString()},
                 parent)
{
}

void ImportModel::setSources(std::shared_ptr<const std::vector<Imported>> sources)
{
    sources_ = std::move(sources);
    places_.clear();
    faults_.clear();
    for (int s = 0; s < std::ssize(*sources_); ++s) {
        for (const ImportNote& note : (*sources_)[s].log) {
            if (note.kind == ImportNote::Kind::Damaged && note.record >= 0)
                faults_.emplace(static_cast<int>(places_.size()) + note.record, &note.message);
        }
        for (int r = 0; r < std::ssize((*sources_)[s].records); ++r)
            places_.emplace_back(s, r);
    }
    if (picked_.size() != places_.size())
        picked_.assign(places_.size(), true);
    setRows(static_cast<int>(places_.size()));
}

QVariant ImportModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid() || index.row() >= std::ssize(places_))
        return {};
    const Record& record = recordAt(index.row());
    const auto fault = faults_.find(index.row());
    if (index.column() == NameColumn && role == Qt::CheckStateRole)
        return record.sequence && picked_[index.row()] ? Qt::Checked : Qt::Unchecked;
    if (index.column() == ResiduesColumn && fault != faults_.end() && role == Qt::DecorationRole)
        return iconOf(record.sequence ? Sign::Warning : record.awaitsAnswer ? Sign::ToDo : Sign::Error);
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
        return {};
    QString text;
    if (index.column() == NameColumn)
        text = record.label.blank() ? nameOfRecord((*sources_)[places_[index.row()].first], places_[index.row()].second)
                                    : cellText(record.label.view());
    else if (fault != faults_.end() && index.column() == ResiduesColumn &&
             (!record.sequence || role == Qt::ToolTipRole))
        text = fault->second->toString();
    else if (const Sequence* sequence = record.sequence.get(); sequence && sequence->skipped())
        text = index.column() == OrganismColumn ? Ui::tr("(skipped)") : QString();
    else if (sequence)
        text = std::array{QString(),
                          cellText(sequence->moltype.view()),
                          QString::number(sequence->residues.size()),
                          sequence->organism().empty() ? Ui::tr("(not given)") : cellText(sequence->organism()),
                          QString::number(std::max<std::ptrdiff_t>(0, std::ssize(sequence->features) - 1)),
                          cellText(sequence->residues.slice({0, 200}))}[index.column()];
    return role == Qt::ToolTipRole ? plainTip(text) : text;
}

bool ImportModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (role == Qt::CheckStateRole && index.isValid())
        pick({index.row()}, value == Qt::Checked);
    return role == Qt::CheckStateRole && index.isValid();
}

Qt::ItemFlags ImportModel::flags(const QModelIndex& index) const
{
    return TableModel::flags(index).setFlag(Qt::ItemIsUserCheckable, index.column() == NameColumn &&
                                                                         index.row() < std::ssize(places_) &&
                                                                         recordAt(index.row()).sequence);
}

void ImportModel::pick(const std::vector<int>& rows, bool picked)
{
    for (const int row : rows)
        picked_[row] = picked;
    setRows(rowCount());
}

std::int64_t ImportModel::pickedCount() const
{
    std::int64_t count = 0;
    for (int row = 0; row < std::ssize(places_); ++row)
        count += picked_[row] && recordAt(row).sequence ? 1 : 0;
    return count;
}

} // namespace st26
