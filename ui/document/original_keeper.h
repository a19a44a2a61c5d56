#pragma once

#include <QWidget>

namespace st26 {

/// Before a listing that other software wrote is replaced, offers to keep a copy beside it. A malformed one counts as
/// such. False if the save is not to go on.
bool keepOriginal(QWidget* parent, const QString& path, bool malformed);

} // namespace st26
