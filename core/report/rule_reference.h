#pragma once

#include "core/rules/rule.h"

#include <QString>

namespace st26 {

/// "¶13, ¶26"
QString citationsOf(const Rule& rule);
/// The id and paragraphs of a rule, what it requires and what its fixes do, as plain text.
QString explain(const Rule& rule);
/// The page docs/rules.md.
QString ruleReference();

} // namespace st26
