#pragma once

#include "core/rules/rule.h"

namespace st26 {

/// The check of the rule residue-symbol: one finding, with a fix for each way in which the parser reads the residues.
void checkResidueSymbols(const SequenceFacts& sequence, Reporter& out);

} // namespace st26
