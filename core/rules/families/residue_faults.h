#pragma once

#include "core/rules/rule.h"

namespace st26 {

/// The check of the rule residue-symbol: one finding for each kind of fault in the residues.
void checkResidueSymbols(const SequenceFacts& sequence, Reporter& out);

} // namespace st26
