#pragma once

#include "ui/document/workspace.h"
#include <QStatusBar>

namespace st26 {

/// Shows hints, the count of sequences, the selection, and whether the listing can be filed.
QStatusBar* newStatusBar(Workspace& workspace);

} // namespace st26
