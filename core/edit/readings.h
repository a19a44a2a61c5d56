#pragma once

#include "core/edit/draft.h"
#include "core/notation/reading.h"

namespace st26 {

/// Putting what the parser has read into a listing, with its type and its features.

/// A molecule with DNA and RNA segments is a synthetic construct, whatever `organism` is (¶55).
Sequence sequenceOf(Reading reading, std::string_view organism);
/// In place of `span`. Throws Failure if an end group would come to stand inside the sequence.
void enterReading(Draft& draft, int sequence, Span span, const Reading& reading);
/// In place of residues that are a spelling of it. The length and the source location follow if they were `counted`;
/// no other location moves.
void respellAs(Draft& draft, int sequence, const Reading& reading, Position counted);

} // namespace st26
