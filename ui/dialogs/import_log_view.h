#pragma once

#include "core/import/import_log.h"
#include "ui/widgets/table_model.h"
#include <QTableView>

namespace st26 {

/// The log of an import, with each kind of event once, and what was lost first.
class ImportLogView : public QTableView {
public:
    explicit ImportLogView(bool severalFiles);

    /// Returns the sign of the gravest event.
    QIcon setSources(const std::shared_ptr<const std::vector<Imported>>& sources);

private:
    TextTableModel* model_;
};

} // namespace st26
