#pragma once

#include "core/report/readable.h"
#include "ui/document/workspace.h"
#include <QShowEvent>
#include <QSpinBox>
#include <QTextBrowser>

namespace st26 {

/// The listing as people read it, a page at a time.
class ReadablePage : public QWidget {
public:
    explicit ReadablePage(Workspace& workspace);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void reload();
    void followSelection();
    void showPage();

    Workspace& workspace_;
    QTextBrowser* view_;
    QSpinBox* page_ = new QSpinBox;
    std::shared_ptr<const ReadablePages> pages_;
    Worker worker_;
};

} // namespace st26
