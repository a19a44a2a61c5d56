#pragma once

#include "core/rules/fixer.h"
#include "core/xml/files.h"

namespace st26 {

/// Each change with its place, and its value before and after in full.
void writeFixLog(std::span<const LoggedChange> log, const ByteSink& sink);

Message labelOf(Grade grade);

} // namespace st26
