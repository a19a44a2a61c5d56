#pragma once

#include "ui/document/workspace.h"

namespace st26 {

/// The actions of the Sequence menu.
void addSequenceCommands(Workspace& workspace);

/// For another listing, with their features and labels; for other programs, as FASTA.
void copySequences(Workspace& workspace, const std::vector<int>& indexes);
/// Appends copied sequences. Any other text is imported.
void pasteSequences(Workspace& workspace);

} // namespace st26
