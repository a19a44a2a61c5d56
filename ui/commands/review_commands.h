#pragma once

#include "ui/document/workspace.h"

namespace st26 {

/// The actions compare and crosscheck.
void addReviewCommands(Workspace& workspace);

} // namespace st26
