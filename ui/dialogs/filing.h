#pragma once

#include "ui/document/workspace.h"

namespace st26 {

/// Writes the file that goes to the office, and shows what identifies it.
void exportForFiling(Workspace& workspace);
/// Also writes its verification report and, if it replaces a listing, the statement.
void exportWithPapers(Workspace& workspace);

} // namespace st26
