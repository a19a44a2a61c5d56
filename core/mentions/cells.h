#pragma once

#include "core/mentions/citations.h"
#include "core/notation/finder.h"

namespace st26 {

/// What one cell of a table holds, judged by itself. Every text here is plain, as from plainOf.

enum class ColumnRole : std::uint8_t { Unused, Residues, Name, Type, Organism, Note, Number, MolType };

/// What a column with this heading holds.
ColumnRole roleOfHeading(const QString& heading);
/// True for nothing, and for what people write for nothing: N/A, a dash, none.
bool saysNothing(QStringView text);

/// A cell of residues, apart from what may stand beside them.
struct CellParts {
    Span residues{};
    std::vector<Citation> citations{};
    /// A number in brackets after them, or 0.
    std::int64_t bracketed = 0;
    /// A mark set high at their end.
    bool footnote = false;
    /// Citations stand among the residues, so the cell has to be read as prose.
    bool mixed = false;
};

/// With `numbered`, the heading says that the cells have SEQ ID NOs.
CellParts partsOf(const QString& text, bool numbered, bool thousands);

enum class CellKind : std::uint8_t {
    Empty,
    Numbers,
    /// Numbers after the words SEQ ID NO.
    Citation,
    Sequence,
    /// Letters that may be a short sequence, or a name.
    Letters,
    Other,
};

CellKind kindOfCell(const QString& text, const SequenceFinder& finder);

} // namespace st26
