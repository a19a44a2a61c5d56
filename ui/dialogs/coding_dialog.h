#pragma once

#include "ui/document/workspace.h"
#include "ui/widgets/banner.h"
#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QPlainTextEdit>

namespace st26 {

/// Sets how a CDS is read, shows its protein as the user goes, and then writes both.
class CodingDialog : public QDialog {
public:
    /// A `feature` of -1 stands for a new CDS on the selected residues, or on all of them.
    CodingDialog(Workspace& workspace, int feature);

    void accept() override;

private:
    /// Writes the CDS as the fields now have it, and returns its address.
    std::function<Address(Draft&)> description() const;
    void turnAround();
    void preview();

    Workspace& workspace_;
    Address cds_;
    QLineEdit* location_;
    QCheckBox* reverse_;
    QComboBox* code_;
    QComboBox* start_;
    QPlainTextEdit* protein_;
    Banner* outcome_;
    QPushButton* accept_ = nullptr;
    Worker worker_;
};

/// All 26 by number and name, with the usual one of the sequence's organism marked and chosen.
QComboBox* newCodeBox(const Sequence& sequence);
/// Writes transl_table, which table 1 does not need.
void setCode(Draft& draft, const Address& cds, int table);

} // namespace st26
