#pragma once

#include "ui/document/workspace.h"

namespace st26 {

/// Undo, Redo, and the clipboard actions, which go to the widget that has the focus.
void addEditCommands(Workspace& workspace);

} // namespace st26
