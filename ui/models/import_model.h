#pragma once

#include "core/import/records.h"
#include "ui/widgets/table_model.h"
#include <QIcon>

namespace st26 {

/// The records of an import, each of which the user may pick.
class ImportModel : public TableModel {
public:
    enum Column : std::uint8_t {
        NameColumn,
        NumberColumn,
        TypeColumn,
        LengthColumn,
        OrganismColumn,
        FeaturesColumn,
        ResiduesColumn
    };
    /// The index of a source, and of one of its records or notes.
    using Place = std::pair<int, int>;

    explicit ImportModel(QObject* parent);

    /// They have been added to a listing, so that each record knows its number.
    void setSources(std::shared_ptr<const std::vector<Imported>> sources);
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

    Place placeOf(int row) const { return places_[row]; }
    const Record& recordAt(int row) const { return (*sources_)[places_[row].first].records[places_[row].second]; }
    /// What is wrong with it, or null; and the sign for that.
    const Message* faultAt(int row) const;
    QIcon signAt(int row) const;
    /// Its number, or why it gets none.
    QString fateAt(int row) const;

    /// Called when the user ticks a record, or takes its tick off.
    std::function<void(int row, bool picked)> onPick;

private:
    std::shared_ptr<const std::vector<Imported>> sources_;
    std::vector<Place> places_;
    /// By row, what the log says is wrong.
    std::unordered_map<int, const Message*> faults_;
};

} // namespace st26
