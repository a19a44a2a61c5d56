#pragma once

#include "core/mentions/cells.h"
#include "core/office/content.h"

namespace st26 {

/// How a table is laid out: where its headings are, and what each column holds.

/// A column of sequences.
struct Strand {
    int column;
    /// Further to the right, if its blocks stand in several cells under one heading.
    int last;
    /// The column of its SEQ ID NOs, or -1.
    int numbers = -1;
};

/// Rows under one set of headings.
struct Section {
    /// Rows: a title from `begin`, headings from `heading`, and the rest from `body` up to `end`.
    int begin = 0;
    int heading = 0;
    int body = 0;
    int end = 0;
    /// For each column.
    std::vector<QString> headings{};
    std::vector<ColumnRole> roles{};
    std::vector<Strand> strands{};
    /// Columns that are not read, though some of their cells look like sequences.
    std::vector<int> doubtful{};
    /// The column that was taken for its long words, as there was no better; or -1.
    int guessed = -1;
    /// A column of numbers could belong to the sequences on either side.
    bool sideAssumed = false;
    /// How many columns the headings name.
    int score = 0;
};

struct LayoutOptions {
    /// A sheet is there for its sequences. A table of a draft may have none.
    bool sheet = true;
    /// What the user says of the columns of the first section; ignored unless there is one for each.
    std::span<const ColumnRole> roles{};
};

/// None for an empty table.
std::vector<Section> sectionsOf(const Table& table, const SequenceFinder& finder, const LayoutOptions& options = {});

} // namespace st26
