#pragma once

#include "ui/document/workspace.h"

namespace st26 {

/// Finds the open reading frames of the selected sequence, and adds those chosen as translated CDS features.
void chooseReadingFrames(Workspace& workspace);

} // namespace st26
