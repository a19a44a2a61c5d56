#pragma once

#include "core/mentions/mention.h"
#include "core/rules/finding.h"

namespace st26 {

/// Checking a listing against the text of its application.

/// A text, with what has been found in it.
struct Specification {
    Content content;
    Mentions mentions;

    /// `listed` is the count of the listing's sequences.
    Specification(Content text, std::int64_t listed, const Progress& progress = {});
};

struct Discrepancy {
    /// cited-absent, cited-skipped, cited-range, cited-type, residues-differ, never-cited or unlisted-residues. It is
    /// empty for a sequence that could not be compared.
    std::string_view rule;
    Severity severity;
    Message message;
    /// The SEQ ID NO, or 0.
    std::int64_t number = 0;
    /// Its line is 0 for a sequence that the text never cites.
    Place place{};
    QString passage{};
    /// The part of the passage that it is about.
    Span marked{};
    /// The index of a written sequence among the mentions, or -1; and its residues as they were compared.
    int mention = -1;
    std::string printed{};
};

struct Crosscheck {
    QString listingName;
    QString specificationName;
    int sequences = 0;
    /// In the order of the text, then the sequences that it never cites.
    std::vector<Discrepancy> discrepancies{};
    /// How many printed sequences were compared with the listing, and those that were seen and could not be.
    std::int64_t compared = 0;
    std::vector<Discrepancy> notCompared{};
    std::int64_t pictures = 0;

    std::int64_t count(Severity severity) const
    {
        return std::ranges::count(discrepancies, severity, &Discrepancy::severity);
    }
};

/// Fills in all but the names.
void crosscheck(Crosscheck& check, const Listing& listing, const Specification& specification,
                const Progress& progress = {});

} // namespace st26
