#pragma once

#include "ui/document/workspace.h"
#include "ui/models/problem_model.h"
#include "ui/widgets/controls.h"
#include <QCheckBox>
#include <QLayout>
#include <QLineEdit>
#include <QScrollArea>
#include <QTableView>
#include <QToolButton>

namespace st26 {

/// The findings, with the explanation and the fixes of the selected one.
class ProblemsPanel : public QWidget {
public:
    explicit ProblemsPanel(Workspace& workspace);

    /// Selects the next finding and jumps to it.
    void goToNext();

private:
    QLayout* tools();
    void applyFilter();
    void refresh();
    void showDetails();
    void jump(int row, Reveal how);

    Workspace& workspace_;
    ProblemModel* model_;
    QTableView* table_ = new QTableView;
    std::array<QToolButton*, 3> severities_{};
    QLineEdit* filter_;
    QCheckBox* grouped_;
    QScrollArea* details_ = new QScrollArea;
    /// What the details show, so that they are not made anew under the user's hands.
    QString shown_;
    bool visited_ = false;
};

} // namespace st26
