#include "ui/support/input_hold.h"

#include <QApplication>
#include <QKeyEvent>
#include <QTimer>
#include <deque>

namespace st26 {

namespace {

bool isTyping(const QEvent* event)
{
    return event->type() == QEvent::KeyPress || event->type() == QEvent::InputMethod;
}

/// Keys that wait for their window. Until they are delivered, later ones queue behind them.
class KeptKeys : public QObject {
public:
    static KeptKeys& instance()
    {
        static auto* keys = new KeptKeys;
        return *keys;
    }

    void keep(QWidget* window, const QEvent* event)
    {
        keys_.emplace_back(window, event->clone());
        QApplication::instance()->installEventFilter(this);
    }

    void deliverSoon(int delay = 0)
    {
        if (!keys_.empty())
            QTimer::singleShot(delay, this, [this] { deliver(); });
    }

    bool eventFilter(QObject* watched, QEvent* event) override
    {
        const auto* widget = qobject_cast<QWidget*>(watched);
        if (holds > 0 || delivering_ || keys_.empty() || !isTyping(event) || !widget ||
            widget->window() != keys_.back().first)
            return false;
        keys_.emplace_back(widget->window(), event->clone());
        return true;
    }

    int holds = 0;

private:
    void deliver()
    {
        while (!keys_.empty() && holds == 0) {
            const QPointer<QWidget> window = keys_.front().first;
            // A question that the job led to must not be answered by them.
            if (const QWidget* modal = QApplication::activeModalWidget(); window && modal && modal != window)
                return deliverSoon(50);
            const std::unique_ptr<QEvent> key = std::move(keys_.front().second);
            keys_.pop_front();
            delivering_ = true;
            if (window && window->isVisible() && window->focusWidget())
                QApplication::sendEvent(window->focusWidget(), key.get());
            delivering_ = false;
        }
        if (keys_.empty())
            QApplication::instance()->removeEventFilter(this);
    }

    std::deque<std::pair<QPointer<QWidget>, std::unique_ptr<QEvent>>> keys_;
    bool delivering_ = false;
};

} // namespace

InputHold::InputHold(std::function<void()> escape) : escape_(std::move(escape)), window_(QApplication::activeWindow())
{
    ++KeptKeys::instance().holds;
    QApplication::instance()->installEventFilter(this);
}

InputHold::~InputHold()
{
    --KeptKeys::instance().holds;
    KeptKeys::instance().deliverSoon();
}

bool InputHold::eventFilter(QObject* watched, QEvent* event)
{
    auto* widget = qobject_cast<QWidget*>(watched);
    if (!widget)
        return event->type() == QEvent::Shortcut;
    const bool exempted = widget->window() == dialog_;
    if (isTyping(event)) {
        if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape)
            escape_();
        else
            KeptKeys::instance().keep(exempted ? window_.data() : widget->window(), event);
        return true;
    }
    switch (event->type()) {
    case QEvent::ShortcutOverride:
        event->accept();
        return true;
    case QEvent::Close:
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseButtonRelease:
    case QEvent::Wheel:
    case QEvent::ContextMenu:
    case QEvent::DragEnter:
    case QEvent::Drop:
        if (!exempted)
            event->ignore();
        return !exempted;
    default:
        return false;
    }
}

} // namespace st26
