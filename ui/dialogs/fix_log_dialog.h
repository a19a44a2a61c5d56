#pragma once

#include "core/rules/fixer.h"
#include <QWidget>

namespace st26 {

/// Shows what fixes change, before and after, and lets the user save that. With `accept`, it is a question.
bool showFixLog(QWidget* parent, const QString& title, std::span<const LoggedChange> log, const QString& notices = {},
                const QString& accept = {});

} // namespace st26
