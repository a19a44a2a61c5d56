#pragma once

#include "ui/document/workspace.h"

namespace st26 {

/// Puts pasted text in place of the selected residues: its reading, or the one that the user chooses. A refusal is
/// told.
void pasteResidues(Workspace& workspace, const QString& text);

/// The same for any part of the selected sequence. With `typeIsOpen`, the text decides the type.
void enterWritten(Workspace& workspace, const std::string& text, Span span, bool typeIsOpen);

} // namespace st26
