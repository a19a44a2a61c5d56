#pragma once

#include "core/import/records.h"

namespace st26 {

/// The side of an import that all readers share. A reader opens a record, makes its sequence, and keeps it; a record
/// that is opened and not kept is damaged.
class Importer {
public:
    /// What a source says about a sequence. Empty for what it leaves open.
    struct Stated {
        std::string_view residues;
        std::optional<Molecule> molecule{};
        std::string_view organism{};
        std::string_view molType{};
        Context::Source source = Context::Source::Database;
        /// What the heading of its column says.
        std::optional<Molecule> heading{};
        bool reversed = false;
        /// Its column is not in the notation that was chosen for others.
        bool outsideNotation = false;
        /// The type of the other sequences of its column or file.
        std::optional<Molecule> neighbours{};
    };

    Importer(Imported& result, const ImportOptions& options, Progress progress);

    void open(Line line, std::string_view label, std::int64_t number = 0);
    /// Nothing, and a log entry, if the residues cannot be read.
    std::optional<Sequence> sequenceOf(const Stated& stated);
    void keep(Sequence sequence);
    /// Calls `read` for each index, on all cores. Each call must open one record, with the importer that it is given.
    void readEach(int count, const std::function<void(Importer&, int)>& read);
    /// Later notes are about the file.
    void close() { record_ = -1; }
    /// To be called last.
    void finish();

    /// A line of 0 is that of the record.
    void note(ImportNote::Kind kind, Message message, Line line = 0);
    void converted(Message message, Line line = 0) { note(ImportNote::Kind::Converted, std::move(message), line); }
    void assumed(Message message, Line line = 0) { note(ImportNote::Kind::Assumed, std::move(message), line); }
    void leftOut(Message message, Line line = 0) { note(ImportNote::Kind::LeftOut, std::move(message), line); }
    void damaged(Message message, Line line = 0) { note(ImportNote::Kind::Damaged, std::move(message), line); }
    void advance(std::size_t done, std::size_t total);

    Imported& result;
    const ImportOptions& options;

private:
    std::string organismOf(std::string_view stated);
    Outcome outcomeOf(const Stated& stated, Context context) const;
    void logDoubt(std::string_view text, const Outcome& outcome);
    void logReading(std::string_view text, Reading& reading, std::optional<Molecule> stated, std::string_view organism);
    void setMolType(Sequence& sequence, std::string_view stated);

    Progress progress_;
    /// The index of the open record in `result`, and how many records of the source come before those there.
    int record_ = -1;
    int before_ = 0;
    std::int64_t recased_ = 0;
    std::size_t steps_ = 0;
};

/// Adds a note, in several parts if it is longer than one may be (¶86). An empty one is not added.
void addNote(Feature& feature, std::string_view text);

/// The lines of a text, which has only LF for their ends.
class LineReader {
public:
    explicit LineReader(std::string_view text) : text_(text) {}

    bool next();
    std::string_view line() const { return line_; }
    Line number() const { return number_; }
    std::size_t offset() const { return at_; }

private:
    std::string_view text_;
    std::string_view line_;
    std::size_t at_ = 0;
    Line number_ = 0;
};

/// The words of a text that are set apart by white space.
std::vector<std::string_view> wordsOf(std::string_view text);

} // namespace st26
