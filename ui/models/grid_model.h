#pragma once

#include "ui/models/import_model.h"

namespace st26 {

/// The user's own table, with what each cell of residues will become. Row 0 is empty, for choosing each column's role.
class GridModel : public QAbstractTableModel {
public:
    /// Of a cell of residues: its number and type, and whether it gets a number of its own.
    enum Role : std::uint16_t { BadgeRole = Qt::UserRole, ListedRole };

    GridModel(const ImportModel& records, QObject* parent) : QAbstractTableModel(parent), records_(records) {}

    /// The records of the other model must be those of this source. Null for no table.
    void setSource(std::shared_ptr<const Imported> source);
    /// Rows of the other model.
    std::vector<int> recordsAt(const QModelIndex& index) const;

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : rows_; }
    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : columns_; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QVariant ofRecord(int record, int role) const;

    const ImportModel& records_;
    std::shared_ptr<const Imported> source_;
    std::multimap<std::pair<int, int>, int> places_;
    int rows_ = 0;
    int columns_ = 0;
};

} // namespace st26
