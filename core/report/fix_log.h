#pragma once

#include "core/io/files.h"
#include "core/rules/fixer.h"

namespace st26 {

/// Each change with its place, and its value before and after in full.
void writeFixLog(std::span<const LoggedChange> log, const ByteSink& sink);

Message labelOf(Grade grade);

} // namespace st26
