#pragma once

#include <Qsci/qsciscintilla.h>

namespace st26 {

/// Gives every style of an editor the fixed font and the colours of the application's palette.
void colourScintilla(QsciScintilla& editor);

} // namespace st26
