#pragma once

#include "ui/models/free_text_model.h"
#include <QHideEvent>
#include <QShowEvent>

namespace st26 {

/// All language-dependent values in one table, English beside the other language.
class FreeTextPage : public QWidget {
public:
    explicit FreeTextPage(Workspace& workspace);

protected:
    void showEvent(QShowEvent* /*event*/) override { model_->setActive(true); }
    void hideEvent(QHideEvent* /*event*/) override { model_->setActive(false); }

private:
    FreeTextModel* model_;
};

} // namespace st26
