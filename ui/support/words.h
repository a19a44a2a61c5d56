#pragma once

#include "core/base/message.h"
#include <QCoreApplication>
#include <span>

class QAction;

namespace st26 {

/// The translation context of the window's plain labels. Words with arguments or plurals are Messages.
class Ui {
    Q_DECLARE_TR_FUNCTIONS(st26::Ui)
};

/// Qt guesses whether a tooltip is markup. This makes any text show as it is.
QString plainTip(const QString& text);
/// For a menu or button, where & would mark a shortcut.
QString plainCaption(QString text);
/// Its buttons do not show the shortcut letter that a Japanese menu puts in brackets.
void setCaption(QAction* action, const QString& text);
QString linesOf(std::span<const Message> messages, std::size_t most);

} // namespace st26
