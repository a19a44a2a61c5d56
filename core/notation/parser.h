#pragma once

#include "core/notation/reading.h"

namespace st26 {

/// The one reader of written sequences. Each character becomes content, is proven to be layout, or stops the reading.
/// docs/notation.md says what it reads.
Outcome readWritten(std::string_view text, const Context& context = {});

/// The content of INSDSeq_sequence, as of the type that the sequence states.
Outcome readListed(const Sequence& sequence);

/// True if one of the built-in notations reads the text, and it can hardly be anything else.
bool isShorthand(std::string_view text);

} // namespace st26
