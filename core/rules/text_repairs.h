#pragma once

#include "core/rules/fixer.h"
#include "core/xml/reader.h"

namespace st26 {

/// What a repair does to the lines of `source` that it touches.
std::vector<LoggedChange> changesOf(const Malformation& malformation, std::string_view source);

/// Repairs a malformed file and reads it again, for as long as its fault has a repair that the filter accepts.
ReadResult repairText(ReadResult read, const FixFilter& filter, std::vector<LoggedChange>& log);

} // namespace st26
