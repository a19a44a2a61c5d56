#pragma once

#include "core/io/files.h"
#include "core/mentions/mention.h"
#include "core/review/difference.h"
#include "core/xml/reader.h"

namespace st26 {

/// One entry in the log of the conversion of a side.
struct ConversionNote {
    NoteKind kind;
    /// The SEQ ID NO, or 0.
    std::int64_t number;
    Message message;
    /// It is about malformed XML, which was mended to be read.
    bool mending = false;
};

struct Comparison {
    QString oldName;
    QString newName;
    Listing before;
    Listing after;
    /// The general information first, then by sequence.
    std::vector<Difference> differences{};
    /// For a side that was not ST.26, what its conversion did. What that lost is among the differences too.
    std::vector<ConversionNote> oldNotes{};
    std::vector<ConversionNote> newNotes{};

    std::int64_t count(Difference::Weight weight) const
    {
        return std::ranges::count(differences, weight, &Difference::weight);
    }
};

/// Fills in the differences. What safe fixes would make alike differs in form only.
void compare(Comparison& comparison, const Progress& progress = {});

/// Mends malformed text in memory, with a note for each place. Nothing if some fault has no repair.
std::optional<Listing> mendedListing(ReadResult read, std::vector<ConversionNote>& notes);

/// A listing from ST.26 XML, mended if need be, or else from any file that can be imported. Throws Failure.
Listing loadAnyListing(const QString& path, std::vector<ConversionNote>& notes, const Progress& progress = {});

} // namespace st26
