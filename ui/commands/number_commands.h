#pragma once

#include "ui/document/workspace.h"

namespace st26 {

/// The SEQ ID NOs, back into the table or the draft that the sequences came from.
void addNumberCommands(Workspace& workspace);

} // namespace st26
