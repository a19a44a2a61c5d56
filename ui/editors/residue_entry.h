#pragma once

#include "ui/document/workspace.h"

namespace st26 {

/// Puts what the user types or pastes in place of the selected residues, and says what was converted.
void typeResidues(Workspace& workspace, const QString& text);
void pasteResidues(Workspace& workspace, const QString& text);
void eraseResidues(Workspace& workspace, Span span);

} // namespace st26
