#pragma once

#include "core/mentions/citations.h"
#include "core/notation/reading.h"
#include "core/office/content.h"

namespace st26 {

/// What became of something in a source, if it did not arrive as it was.
enum class NoteKind : std::uint8_t { Converted, Assumed, LeftOut, Damaged };

struct Remark {
    NoteKind kind;
    Message message;
    Line line = 0;
};

/// A paragraph, or a cell, of some content.
struct Spot {
    int block = 0;
    /// -1 for a paragraph.
    int row = -1;
    int column = -1;

    auto operator<=>(const Spot&) const = default;
};

const Cell& cellAt(const Content& content, Spot spot);

/// Something in a text, with the text around it.
struct Passage {
    Place place{};
    /// Where it ends, and after how many characters there.
    Spot spot{};
    qsizetype end = 0;
    QString text{};
    Span at{};
};

/// A written sequence, with what its text says of it.
struct Mention {
    enum class Standing : std::uint8_t {
        /// A cell in a column of sequences, whatever it holds.
        Cell,
        Certain,
        /// Its letters could be a name, but the words beside it make it a sequence.
        Likely,
        /// A short peptide or a name: nothing tells which.
        Possible,
        /// Most likely a word, though its letters are all symbols.
        Word,
    };

    Passage passage{};
    /// For the parser.
    std::string written{};
    Standing standing = Standing::Cell;
    std::string name{};
    /// The SEQ ID NO that the text gives it, or 0.
    std::int64_t number = 0;
    /// The numbers of a citation that stands for several sequences, and does not say which is which.
    std::vector<std::int64_t> among{};
    /// A citation stands beside it, even if that gives it no number.
    bool cited = false;
    /// It is only a part of the sequence that has the number; and which residues, if the text says.
    bool partial = false;
    Span residues{};
    /// What a heading says, and what its neighbours suggest.
    std::optional<Molecule> heading{};
    std::optional<Molecule> beside{};
    bool reversed = false;
    /// It, or another cell of its column, looks like shorthand.
    bool shorthand = false;
    /// From the other cells of its row.
    std::string type{};
    std::string molType{};
    std::string organism{};
    std::vector<std::string> notes{};
    /// If this is not empty, the text must not be read.
    Message damage{};
    std::vector<Remark> remarks{};

    bool taken() const { return standing <= Standing::Likely; }
    /// With what its place says of its type and direction.
    Outcome read() const;
};

struct Cited {
    Passage passage;
    Citation citation;
};

/// All in the order of the text.
struct Mentions {
    std::vector<Mention> sequences{};
    std::vector<Cited> citations{};
    /// About the text as a whole.
    std::vector<Remark> remarks{};

    void append(Mentions more);
};

/// Notes what the way in which `at` of a cell is set may hide.
void remarkOnLook(Mention& mention, const Cell& cell, Span at);

} // namespace st26
