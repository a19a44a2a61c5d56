#pragma once

#include "core/edit/edit.h"
#include <QWidget>

namespace st26 {

/// If the edit gives any sequence another SEQ ID NO, shows the old and new numbers and asks. The table can be saved.
bool confirmRenumbering(QWidget* parent, const Edit& edit);

} // namespace st26
