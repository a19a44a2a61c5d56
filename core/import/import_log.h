#pragma once

#include "core/import/records.h"
#include "core/io/files.h"

namespace st26 {

/// Telling what an import did.

/// "SEQ ID NO 5", or the label, or the place in the file.
QString nameOfRecord(const Imported& source, int record);

/// The notes of a log that tell the same, as indexes in the order of the source.
using Event = std::vector<int>;
std::vector<Event> eventsOf(const Imported& source);
/// The words of its first note, and which others there are. Whatever was lost is named in full.
QString wordsOf(const Imported& source, const Event& event);
/// Lines of the form "FILE:LINE: kind: record: message".
void writeImportLog(const Imported& source, const ByteSink& sink);

/// Of sources that have been added to a listing.
struct Tally {
    std::int64_t read = 0;
    std::int64_t added = 0;
    std::int64_t merged = 0;
    std::int64_t tooShort = 0;
    std::int64_t unpicked = 0;
    /// Records for which something was assumed.
    std::int64_t assumed = 0;
    std::int64_t unread = 0;
    /// Records that arrived in spite of a fault.
    std::int64_t flawed = 0;
    std::int64_t numbersLost = 0;

    explicit Tally(std::span<const Imported> sources);

    bool whole() const { return unread == 0 && numbersLost == 0; }
    Message words() const;
};

} // namespace st26
