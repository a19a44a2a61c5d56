#pragma once

#include "core/notation/decisions.h"
#include "core/notation/evidence.h"
#include "core/notation/fault.h"
#include "core/notation/token_finder.h"

namespace st26 {

/// One way to read a text, and the answers that it rests on.
struct Candidate {
    Reading reading;
    std::vector<Decisions::Taken> taken{};
    /// Of the residues as they were written.
    LetterCounts letters{""};
};

/// All the ways in which one dialect reads a text.
struct Attempt {
    /// The likeliest first.
    std::vector<Candidate> candidates{};
    /// Why the likeliest way that failed did so.
    std::optional<Fault> fault{};
    bool protein = false;

    explicit operator bool() const { return !candidates.empty(); }
};

Attempt attempt(const PlainText& text, const Dialect& dialect, const Context& context);

/// For the log, where letter case is taken to mean nothing.
Message maskingNote();

} // namespace st26
