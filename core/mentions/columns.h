#pragma once

#include "core/mentions/mention.h"
#include "core/mentions/sections.h"

namespace st26 {

/// What whole columns say, before their cells are read.

/// What a strand's heading and its first cells say of all its cells.
struct StrandEvidence {
    StrandEvidence(const Table& table, const Section& section, const Strand& strand);

    Mention model;
    std::string label;
    bool numbered = false;
    /// Each number in brackets is the length of its sequence.
    bool lengths = true;
    /// The index of the latest mention in this column, and of a citation that waits for the next; or -1.
    int latest = -1;
    int waiting = -1;
};

/// What was assumed of the columns; and for a sheet, those that are not read.
std::vector<Remark> remarksOnColumns(const Block& table, const Section& section, bool sheet);
/// For quoting in a message.
std::string wordsOf(const Row& row);

} // namespace st26
