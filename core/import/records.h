#pragma once

#include "core/mentions/mention.h"
#include "core/mentions/sections.h"
#include "core/notation/doubts.h"
#include "core/notation/glossary.h"
#include "core/notation/legend.h"
#include "core/vocabulary/annex.h"
#include <unordered_map>

namespace st26 {

/// What every importer gives: records, and a log of what did not arrive as it was.

struct ImportNote {
    using Kind = NoteKind;

    Kind kind;
    /// The index of the record, or -1 for the file.
    int record;
    /// Of the source; a row, in a workbook.
    Line line;
    Message message;
    /// Notes with the same topic are told as one. Without it, those with the same words are.
    std::string topic{};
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
    /// In a table or a draft, where it stands.
    Place place{};
    Spot spot{};

    /// What becomes of it. These are filled when it is added to a listing.
    enum class Fate : std::uint8_t { Unread, Unpicked, Short, Added, Merged };
    Fate fate = Fate::Unread;
    /// Its SEQ ID NO, if it is added or merged.
    std::int64_t given = 0;

    bool losesNumber() const { return number > 0 && given != number && fate != Fate::Unpicked; }
};

/// How a table was read.
struct TableShape {
    std::vector<std::string> sheets{};
    int sheet = 0;
    /// The table is the block `sheet` of this; null for any other format.
    std::shared_ptr<const Content> content{};
    std::vector<Section> sections{};

    const Table& rows() const { return content->blocks[sheet].rows; }
    bool hasSeveralStrands() const
    {
        return std::ranges::any_of(sections, [](const Section& section) { return section.strands.size() > 1; });
    }
};

struct Imported {
    enum class Format : std::uint8_t { St26, St25, Fasta, MultiSequence, Raw, FlatFile, SnapGene, Table, Draft };

    QString name{};
    Format format = Format::Raw;
    std::vector<Record> records{};
    std::vector<ImportNote> log{};
    /// The general information of a listing.
    std::shared_ptr<const Header> header{};
    TableShape table{};
    /// The SEQ ID NOs that a draft cites, which no other sequence may take.
    std::vector<NumberRange> cited{};
    /// How many sheets, columns or mentions seem to hold sequences, and gave no record.
    std::int64_t passedOver = 0;
    /// Of a text that is not UTF-8.
    std::string encoding{};
    /// How plain residues were read.
    bool linePerSequence = false;
    /// These two are filled for a preview.
    Doubts doubts{};
    Glossary glossary{};
};

/// How records become entries.
struct Placing {
    /// Identical sequences get one number.
    bool mergeIdentical = false;
    /// Nothing below the minimum of ¶8 is listed.
    bool leaveOutShort = false;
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
    /// Of a text file; empty to tell it from the bytes.
    std::string encoding{};
    /// Empty to go by the headings.
    std::vector<ColumnRole> roles{};
};

} // namespace st26
