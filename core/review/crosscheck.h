#pragma once

#include "core/review/specification.h"
#include "core/rules/finding.h"

namespace st26 {

/// Checking a listing against the text of its application.

struct Discrepancy {
    /// cited-absent, cited-skipped, residues-differ, never-cited or unlisted-residues.
    std::string_view rule;
    Severity severity;
    Message message;
    /// The SEQ ID NO, or 0.
    std::int64_t number = 0;
    /// Of the specification; 0 for a sequence that it never cites.
    Line line = 0;
    QString passage{};
};

struct Crosscheck {
    QString listingName;
    QString specificationName;
    int sequences = 0;
    std::vector<Discrepancy> discrepancies{};

    std::int64_t count(Severity severity) const
    {
        return std::ranges::count(discrepancies, severity, &Discrepancy::severity);
    }
};

/// In the order of the text, then the sequences that it never cites.
std::vector<Discrepancy> crosscheck(const Listing& listing, const Specification& specification,
                                    const Progress& progress = {});

} // namespace st26
