#pragma once

#include "core/notation/doubts.h"
#include "core/notation/glossary.h"
#include "core/notation/legend.h"
#include "core/vocabulary/annex.h"
#include <unordered_map>

namespace st26 {

/// What every importer gives: records, and a log of what did not arrive as it was.

struct ImportNote {
    enum class Kind : std::uint8_t { Converted, Assumed, LeftOut, Damaged };

    Kind kind;
    /// The index of the record, or -1 for the file.
    int record;
    /// Of the source; a row, in a workbook.
    Line line;
    Message message;
};

Message labelOf(ImportNote::Kind kind);

struct Record {
    Line line = 0;
    Text label{};
    /// The SEQ ID NO that the source gives it, or 0.
    std::int64_t number = 0;
    /// Null if the record is damaged.
    std::shared_ptr<const Sequence> sequence{};
    bool picked = true;
    /// It is not damaged, but has more than one reading.
    bool awaitsAnswer = false;
};

enum class ColumnRole : std::uint8_t { Unused, Residues, Name, Type, Organism, Note, Number, MolType };

/// How a table was read.
struct TableShape {
    std::vector<std::string> sheets{};
    int sheet = 0;
    /// For each column, its heading or else its first cell.
    std::vector<std::string> headings{};
    std::vector<ColumnRole> roles{};
};

struct Imported {
    enum class Format : std::uint8_t { St26, St25, Fasta, MultiSequence, Raw, FlatFile, SnapGene, Table };

    QString name{};
    Format format = Format::Raw;
    std::vector<Record> records{};
    std::vector<ImportNote> log{};
    /// The general information of a listing.
    std::shared_ptr<const Header> header{};
    TableShape table{};
    /// How plain residues were read.
    bool linePerSequence = false;
    /// These two are filled for a preview.
    Doubts doubts{};
    Glossary glossary{};
};

struct ImportOptions {
    struct Override {
        std::optional<Molecule> molecule{};
        std::optional<std::string> organism{};
    };

    /// These two fill only what the source leaves open.
    std::string organism{};
    std::optional<Molecule> molecule{};
    /// By the index of a record, what the user says whatever the source does.
    std::unordered_map<int, Override> overrides{};
    std::optional<Legend> legend{};
    std::vector<Answer> answers{};
    /// Doubts are gathered for a preview, and the log does not name the options that would settle them.
    bool asksUser = false;
    /// A FASTA header or a definition line becomes a note, as well as a private label.
    bool namesAsNotes = false;
    /// For residues with no header: one sequence on each line, not one in all. Nothing to judge by the file's name.
    std::optional<bool> linePerSequence{};
    /// By name; empty for the first that has sequences.
    std::string sheet{};
    /// Empty to go by the headings.
    std::vector<ColumnRole> roles{};
};

} // namespace st26
