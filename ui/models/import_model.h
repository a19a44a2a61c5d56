#pragma once

#include "core/import/records.h"
#include "ui/widgets/table_model.h"

namespace st26 {

/// The records of an import, each of which the user may pick.
class ImportModel : public TableModel {
public:
    enum Column : std::uint8_t { NameColumn, TypeColumn, LengthColumn, OrganismColumn, FeaturesColumn, ResiduesColumn };
    /// The index of a source, and of one of its records or notes.
    using Place = std::pair<int, int>;

    explicit ImportModel(QObject* parent);

    /// Records that were not picked before stay so, if they are as many as before.
    void setSources(std::shared_ptr<const std::vector<Imported>> sources);
    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

    Place placeOf(int row) const { return places_[row]; }
    void pick(const std::vector<int>& rows, bool picked);
    std::int64_t pickedCount() const;
    /// By row.
    const std::vector<bool>& picked() const { return picked_; }

private:
    const Record& recordAt(int row) const { return (*sources_)[places_[row].first].records[places_[row].second]; }

    std::shared_ptr<const std::vector<Imported>> sources_;
    std::vector<Place> places_;
    std::vector<bool> picked_;
    /// By row, what the log says is wrong.
    std::unordered_map<int, const Message*> faults_;
};

} // namespace st26
