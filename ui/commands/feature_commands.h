#pragma once

#include "ui/document/workspace.h"

namespace st26 {

/// The actions of the Feature menu.
void addFeatureCommands(Workspace& workspace);

} // namespace st26
