#pragma once

#include "ui/models/grid_model.h"
#include <QTableView>

namespace st26 {

/// The preview of a table: the user's own grid, with a choice of role above each column.
class ImportGrid : public QTableView {
public:
    using RolesChosen = std::function<void(const std::vector<ColumnRole>&)>;

    ImportGrid(const ImportModel& records, RolesChosen chosen);

    /// Null for no table.
    void setSource(const std::shared_ptr<const Imported>& source);
    /// Those of the selected cells, as rows of the other model.
    std::vector<int> selectedRecords() const;

private:
    GridModel* model_;
    RolesChosen chosen_;
    std::vector<ColumnRole> roles_;
};

} // namespace st26
