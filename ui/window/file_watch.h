#pragma once

#include "ui/document/workspace.h"

namespace st26 {

/// Tells the user as soon as another program changes the open file, and offers to compare with it or to reload it.
void watchOpenFile(Workspace& workspace);

} // namespace st26
