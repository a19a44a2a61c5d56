#pragma once

#include "ui/document/workspace.h"

namespace st26 {

/// The actions manual, vocabulary and about.
void addHelpCommands(Workspace& workspace);

} // namespace st26
