#pragma once

#include "core/mentions/sections.h"

namespace st26 {

/// Gives each strand its column of SEQ ID NOs: by their headings, or else by the side that fits the whole table.
void pairNumberColumns(Section& section, const Table& table);

} // namespace st26
