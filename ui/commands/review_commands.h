#pragma once

#include "ui/document/workspace.h"

namespace st26 {

/// The actions compare, changes and crosscheck.
void addReviewCommands(Workspace& workspace);

/// Shows the check against this text of the application.
void checkAgainst(Workspace& workspace, const QString& path);

} // namespace st26
