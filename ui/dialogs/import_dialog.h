#pragma once

#include "ui/dialogs/doubts_panel.h"
#include "ui/dialogs/import_grid.h"
#include "ui/dialogs/import_log_view.h"
#include "ui/dialogs/notation_box.h"
#include "ui/document/workspace.h"
#include "ui/widgets/banner.h"
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QTabWidget>
#include <QTableView>

namespace st26 {

/// The preview of an import: what would arrive, how it is read, and the log. Accepting makes one edit.
class ImportDialog : public QDialog {
public:
    struct Input {
        QString name;
        std::shared_ptr<const std::string> bytes;
        ImportOptions options{};
    };

    ImportDialog(Workspace& workspace, std::vector<Input> inputs);

    /// Reads the inputs under the present choices. False if that fails or is cancelled, and then the user knows.
    bool read();
    void accept() override;

private:
    QLayout* readingChoices();
    QLayout* recordChoices();
    QLayout* placingChoices();
    int position() const;
    /// One reading of the inputs.
    bool readInto(std::vector<Imported>& sources);
    void showGlossary();
    void showShape();
    /// Works out the edit that accepting would make, and shows it.
    bool place();
    void showOutcome();
    void pick(const std::vector<int>& rows, bool picked);
    std::vector<int> selected() const;
    /// The selected records; all of them if none is.
    std::vector<int> targets() const;
    void setForTargets(const std::function<void(ImportOptions::Override&)>& change);

    Workspace& workspace_;
    std::vector<Input> inputs_;
    std::shared_ptr<const std::vector<Imported>> sources_;
    /// By row, across the sources.
    std::vector<bool> picked_;
    /// The sources as they are once added, and the edit that adds them.
    std::shared_ptr<const std::vector<Imported>> placed_;
    Edit edit_;
    std::vector<Message> notices_;
    int proteins_ = 0;
    ImportModel* model_;
    ImportGrid* grid_;
    ImportLogView* log_;
    QTableView* table_ = new QTableView;
    QTabWidget* tabs_ = new QTabWidget;
    QLabel* summary_;
    NotationBox* notation_ = new NotationBox;
    DoubtsPanel* doubts_ = new DoubtsPanel;
    Banner* preselected_ = new Banner("preselected", false);
    TextTableModel* glossary_;
    QTableView* tokens_ = new QTableView;
    QComboBox* sheet_;
    QLabel* sheetLabel_ = nullptr;
    QComboBox* encoding_ = nullptr;
    QLabel* encodingLabel_ = nullptr;
    std::string chosenEncoding_;
    QCheckBox* notes_;
    QCheckBox* lines_;
    QCheckBox* merge_;
    QCheckBox* short_;
    /// Until the user says, those two follow the shape of the table.
    bool placingChosen_ = false;
    Banner* outcome_ = new Banner("outcome", false);
    QLineEdit* organism_;
    QComboBox* place_;
    QPushButton* accept_ = nullptr;
};

} // namespace st26
