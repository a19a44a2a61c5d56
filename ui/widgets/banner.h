#pragma once

#include "ui/widgets/look.h"
#include <QFrame>
#include <QLabel>
#include <QPaintEvent>
#include <QPushButton>
#include <functional>

namespace st26 {

/// A line of news that stays until it is dealt with, and interrupts nothing.
class Banner : public QFrame {
public:
    explicit Banner(const QString& name, bool closable = true);

    /// With an `action`, a button runs it.
    void say(Sign sign, const QString& text, const QString& caption = {}, std::function<void()> action = {});
    QString text() const { return label_->text(); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Sign sign_ = Sign::Note;
    QLabel* icon_;
    QLabel* label_;
    QPushButton* button_;
    std::function<void()> action_;
};

} // namespace st26
