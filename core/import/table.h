#pragma once

#include "core/import/importer.h"
#include "core/model/markup.h"

namespace st26 {

/// Sequences in rows of cells.

struct TableRow {
    Line line = 0;
    std::vector<std::string> cells{};
    /// A quotation mark opens a cell and nothing closes it.
    bool unclosed = false;
};

using Table = std::vector<TableRow>;

/// What a column with this heading holds.
ColumnRole roleOfHeading(std::string_view heading);
/// How many columns the best heading row names, if one of them is the residues; else 0.
int headingScore(const Table& table);
/// True if some column holds residues in most rows.
bool hasResidueColumn(const Table& table);
void readTable(const Table& table, Importer& importer);

} // namespace st26
