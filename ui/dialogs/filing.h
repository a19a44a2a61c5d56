#pragma once

#include "ui/document/workspace.h"

namespace st26 {

/// Writes the file that goes to the office, and shows what identifies it.
void exportForFiling(Workspace& workspace);

} // namespace st26
