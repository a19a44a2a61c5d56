#pragma once

#include "core/review/comparison.h"
#include "ui/document/workspace.h"
#include "ui/widgets/table_model.h"
#include <QCheckBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QTableView>

namespace st26 {

/// The differences between two listings, with the selected one side by side.
class ComparisonDialog : public QDialog {
public:
    /// The later listing is the one in the window.
    ComparisonDialog(Workspace& workspace, Comparison comparison);

private:
    void swapSides();
    void list();
    void showSides();

    Workspace& workspace_;
    Comparison comparison_;
    std::vector<const Difference*> rows_;
    TextTableModel* model_;
    QTableView* table_ = new QTableView;
    QLabel* summary_;
    QCheckBox* disclosureOnly_;
    std::array<QLabel*, 2> names_{};
    std::array<QPlainTextEdit*, 2> sides_{};
};

} // namespace st26
