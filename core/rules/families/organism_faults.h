#pragma once

#include "core/rules/rule.h"

namespace st26 {

/// The check of the rule organism (¶77–83).
void checkOrganism(const SequenceFacts& sequence, Reporter& out);

} // namespace st26
