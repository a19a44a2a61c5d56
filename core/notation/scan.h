#pragma once

#include "core/notation/chain.h"
#include "core/notation/decisions.h"
#include "core/notation/layout.h"
#include "core/notation/token_finder.h"

namespace st26 {

/// One pass over a text: its molecule, and all that still has to be proven layout.
struct Scan {
    Chain chain;
    std::optional<Fault> fault{};
    std::vector<LetterBlock> blocks{};
    std::vector<MarginNumber> margins{};
    std::vector<AttachedNumber> attached{};
    /// The labels of the two ends as they are written: '5', '3' or nothing.
    char frontLabel = '\0';
    char backLabel = '\0';
    /// Each residue is one letter, and no token stands among them.
    bool literal = true;
    /// Some attached number is on the line, and so need not be a count.
    bool plainDigits = false;
    /// A d or r with nothing around it gave a sugar.
    bool bareSugars = false;
    bool counted = false;
    bool freeEnds = false;
    bool terminated = false;
    /// Something that is no residue joins two of them.
    bool spacer = false;
};

Scan scanText(const PlainText& text, const Dialect& dialect, Context::Source source, Decisions& decisions);

} // namespace st26
