#pragma once

#include "core/mentions/mention.h"
#include "core/mentions/sections.h"

namespace st26 {

struct TableOptions {
    /// In a sheet, a row that lacks its sequence is a fault, and what is not read is remarked on. In a draft, the other
    /// cells are prose.
    bool sheet = true;
    bool thousands = false;
};

/// The mentions of one block, row by row.
Mentions mentionsInTable(const Content& content, int block, std::span<const Section> sections,
                         const SequenceFinder& finder, const TableOptions& options);

} // namespace st26
