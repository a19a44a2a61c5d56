#pragma once

#include "core/base/message.h"
#include "core/model/markup.h"

namespace st26 {

/// What the reader of a workbook, a Word document or a text sees: paragraphs and tables.

/// Where a reader would look for something.
struct Place {
    enum class Kind : std::uint8_t { Line, Paragraph, Numbered, Claim, Note, Table, Sheet };

    Kind kind = Kind::Line;
    /// Of a text or a sheet; in a Word document, the count of the paragraph.
    Line line = 0;
    /// The number of the paragraph, claim, note or table as it is printed, or the name of the sheet.
    QString name{};
    /// From 1; 0 for the whole.
    int row = 0;
    int column = 0;

    Message words() const;
};

/// "A" for column 1.
QString lettersOfColumn(int column);

/// From `at` on, a text is that of this element of its XML part, without the first `skip` characters.
struct Anchor {
    int at;
    /// Counted in the order of the start tags, from 0. It is -1 for text that no run holds, such as a list's number.
    int element;
    int skip;
};

struct TextOrigin {
    /// An index in Content::parts.
    int part = 0;
    std::vector<Anchor> anchors{};
    /// Where bold, italics, underlining or colour begin or end between two letters.
    std::vector<int> shifts{};
};

/// A paragraph, or a cell of a table.
struct Cell {
    enum class Fault : std::uint8_t { None, NoValue, Error, Full, Unclosed };

    /// Low and high digits are those of Unicode, as are high letters.
    QString text{};
    std::shared_ptr<const TextOrigin> origin{};
    Fault fault = Fault::None;
    /// It is the rest of a merged cell, whose text it repeats.
    bool fromLeft = false;
    bool fromAbove = false;
    /// Some of its text is struck out or hidden.
    bool withdrawn = false;

    bool blank() const { return fault == Fault::None && QStringView(text).trimmed().isEmpty(); }
    /// Why its text cannot be trusted.
    Message damage() const;
};

struct Row {
    Line line = 0;
    std::vector<Cell> cells{};

    /// A blank cell beyond the last.
    const Cell& operator[](int column) const;
    int size() const { return static_cast<int>(cells.size()); }
};

using Table = std::vector<Row>;

/// A paragraph, or else a table.
struct Block {
    Place place{};
    Cell paragraph{};
    Table rows{};
    /// Of a sheet.
    bool hidden = false;

    Place placeOf(int row, int column) const;
};

/// What a file holds and its reader does not see, or we cannot read.
struct Omission {
    enum class Kind : std::uint8_t { Struck, Hidden, Deleted, Picture, Embedded };

    Kind kind;
    Place place;
    QString text{};

    Message words() const;
};

struct Content {
    enum class Kind : std::uint8_t { Text, Document, Workbook };

    Kind kind = Kind::Text;
    /// For a workbook, one for each sheet.
    std::vector<Block> blocks{};
    std::vector<Omission> omissions{};
    QString title{};
    /// The members of a Word document that hold text.
    std::vector<std::string> parts{};
};

/// The same characters, one for one, with ASCII for full-width forms and for odd spaces, dashes, quotes and primes.
QString plainOf(QString text);
bool isSetHigh(QChar c);

} // namespace st26
