#pragma once

#include <QPointer>
#include <QWidget>
#include <functional>

namespace st26 {

/// While one lives, the windows take no input, but for the clicks on one dialog. What is typed meanwhile is kept, and
/// arrives afterwards in its order.
class InputHold : public QObject {
public:
    explicit InputHold(std::function<void()> escape);
    ~InputHold() override;

    void exempt(QWidget* dialog) { dialog_ = dialog; }
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    std::function<void()> escape_;
    QPointer<QWidget> dialog_;
    QPointer<QWidget> window_;
};

} // namespace st26
