#pragma once

#include "ui/editors/bound_field.h"
#include "ui/support/preferences.h"
#include "ui/widgets/controls.h"
#include <QScrollArea>
#include <QTableView>

namespace st26 {

/// The general information part, and the attributes of the root (¶43–48).
class GeneralPage : public QScrollArea {
public:
    explicit GeneralPage(Workspace& workspace);

    void reveal(const Address& address, Reveal how);

private:
    using Row = std::pair<Part, QString>;

    QWidget* group(const QString& title, std::initializer_list<Row> rows);
    QWidget* titles();
    void offerHelp(BoundField* field, Part part);
    void rememberNames(Part name, Part latin, Memory memory);

    Workspace& workspace_;
    std::map<Part, BoundField*> fields_;
    QTableView* titles_ = new QTableView;
};

} // namespace st26
