#include "ui/models/import_model.h"
#include "core/import/pipeline.h"
#include "ui/support/words.h"
#include "ui/widgets/look.h"

namespace st26 {

ImportModel::ImportModel(QObject* parent)
    : TableModel({Ui::tr("Name"), labelOf(Part::Number).toString(), Ui::tr("Type"), labelOf(Part::Length).toString(),
                  Ui::tr("Organism"), Ui::tr("Features"), labelOf(Part::Residues).toString()},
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
    setRows(static_cast<int>(places_.size()));
}

const Message* ImportModel::faultAt(int row) const
{
    const auto fault = faults_.find(row);
    return fault == faults_.end() ? nullptr : fault->second;
}

QIcon ImportModel::signAt(int row) const
{
    const Record& record = recordAt(row);
    return !faultAt(row) ? QIcon()
                         : iconOf(record.sequence       ? Sign::Warning
                                  : record.awaitsAnswer ? Sign::ToDo
                                                        : Sign::Error);
}

QString ImportModel::fateAt(int row) const
{
    const Record& record = recordAt(row);
    if (record.given > 0)
        return record.losesNumber()
                   ? Message::tr("%1, not %2", "the new SEQ ID NO and the stated one").text(record.given, record.number)
               : record.fate == Record::Fate::Merged ? "= " + QString::number(record.given)
                                                     : QString::number(record.given);
    return record.fate == Record::Fate::Short      ? Ui::tr("too short")
           : record.fate == Record::Fate::Unpicked ? Message::tr("left out").text()
                                                   : QString();
}

QVariant ImportModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid() || index.row() >= std::ssize(places_))
        return {};
    const Record& record = recordAt(index.row());
    const auto fault = faults_.find(index.row());
    if (index.column() == NameColumn && role == Qt::CheckStateRole)
        return record.sequence && record.picked ? Qt::Checked : Qt::Unchecked;
    if (index.column() == ResiduesColumn && fault != faults_.end() && role == Qt::DecorationRole)
        return signAt(index.row());
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
        return {};
    QString text;
    if (index.column() == NameColumn)
        text = record.label.blank() && record.place.line == 0
                   ? nameOfRecord((*sources_)[places_[index.row()].first], places_[index.row()].second)
               : record.label.blank() ? record.place.words().toString()
               : (*sources_)[places_[index.row()].first].format == Imported::Format::Draft
                   ? Message::tr("%1 in %2", "sequence and place")
                         .text(cellText(record.label.view()), record.place.words())
                   : cellText(record.label.view());
    else if (index.column() == NumberColumn)
        text = fateAt(index.row());
    else if (fault != faults_.end() && index.column() == ResiduesColumn &&
             (!record.sequence || role == Qt::ToolTipRole))
        text = fault->second->toString();
    else if (const Sequence* sequence = record.sequence.get(); sequence && sequence->skipped())
        text = index.column() == OrganismColumn ? Ui::tr("(skipped)") : QString();
    else if (sequence)
        text = std::array{QString(),
                          QString(),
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
        onPick(index.row(), value == Qt::Checked);
    return role == Qt::CheckStateRole && index.isValid();
}

Qt::ItemFlags ImportModel::flags(const QModelIndex& index) const
{
    return TableModel::flags(index).setFlag(Qt::ItemIsUserCheckable, index.column() == NameColumn &&
                                                                         index.row() < std::ssize(places_) &&
                                                                         recordAt(index.row()).sequence);
}

} // namespace st26
