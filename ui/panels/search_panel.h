#pragma once

#include "core/review/search.h"
#include "ui/document/workspace.h"
#include "ui/widgets/table_model.h"
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QShowEvent>
#include <QSpinBox>

namespace st26 {

/// Searches the listing as the user types, and opens each hit highlighted.
class SearchPanel : public QWidget {
public:
    explicit SearchPanel(Workspace& workspace);

protected:
    void showEvent(QShowEvent* /*event*/) override { search(); }

private:
    void search();

    Workspace& workspace_;
    QLineEdit* text_;
    QComboBox* kind_;
    QSpinBox* mismatches_ = new QSpinBox;
    QCheckBox* bothStrands_;
    QLabel* result_;
    TextTableModel* model_;
    std::shared_ptr<const Hits> hits_;
    Worker worker_;
};

} // namespace st26
