#pragma once

#include "ui/dialogs/doubts_panel.h"
#include "ui/dialogs/notation_box.h"
#include "ui/document/workspace.h"
#include "ui/models/import_model.h"
#include "ui/widgets/banner.h"
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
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
    /// One reading of the inputs.
    bool readInto(std::vector<Imported>& sources);
    void showGlossary();
    void showShape();
    void showLog();
    void showCount();
    /// The selected rows; all of them if none is.
    std::vector<int> targets() const;
    void setForTargets(const std::function<void(ImportOptions::Override&)>& change);

    Workspace& workspace_;
    std::vector<Input> inputs_;
    std::shared_ptr<const std::vector<Imported>> sources_;
    ImportModel* model_;
    TextTableModel* log_;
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
    QCheckBox* notes_;
    QCheckBox* lines_;
    QScrollArea* columns_ = new QScrollArea;
    QLineEdit* organism_;
    QComboBox* place_;
    QPushButton* accept_ = nullptr;
};

/// Asks for a file, and writes the logs to it.
void saveImportLog(QWidget* parent, const std::vector<Imported>& sources);

} // namespace st26
