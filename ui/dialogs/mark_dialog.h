#pragma once

#include "core/edit/marks.h"
#include "ui/document/workspace.h"
#include "ui/widgets/completion.h"

namespace st26 {

/// Marks the selected residues, after asking what the mark needs to know.
void markSelection(Workspace& workspace, Mark mark);

/// The modifications of table 2 or table 4.
QList<Choice> modificationChoices(Molecule molecule);

} // namespace st26
