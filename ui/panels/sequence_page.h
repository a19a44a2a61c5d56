#pragma once

#include "ui/editors/bound_field.h"
#include "ui/panels/feature_tables.h"
#include "ui/panels/residue_pane.h"
#include "ui/widgets/banner.h"
#include <QComboBox>
#include <QLayout>
#include <QStackedWidget>

namespace st26 {

/// The selected sequence: what it is, its map, its residues and its features.
class SequencePage : public QStackedWidget {
public:
    explicit SequencePage(Workspace& workspace);

    void reveal(const Address& address, Reveal how, Span residues);
    ResiduePane& residues() { return *residues_; }

private:
    QLayout* heading();
    Address sourceValue(std::string_view qualifier) const;
    void refresh();
    void offerTranslation();

    Workspace& workspace_;
    QLabel* number_;
    QLabel* verdict_;
    QComboBox* type_;
    BoundField* organism_ = nullptr;
    QComboBox* molType_;
    QLabel* molTypeVerdict_;
    ResiduePane* residues_ = nullptr;
    FeatureTables* tables_ = nullptr;
    Banner* stale_;
    QLabel* placeholder_;
    QPushButton* begin_;
};

} // namespace st26
