#pragma once

#include "core/edit/draft.h"

/// Changes to residues. A length and a whole-sequence source location that were right stay right.
namespace st26 {

/// Locations follow their residues, in qualifiers too. A feature whose residues are all gone is kept with an empty
/// location, and a notice says so.
void replaceResidues(Draft& draft, int sequence, Span span, std::string_view text);

/// For a new spelling of the same residues, by which the locations already count: none moves.
void respellResidues(Draft& draft, int sequence, std::string_view text);

/// Describes each of these residues, given as offsets, as uracil in DNA or thymine in RNA (¶19), unless a
/// modified_base is there.
std::vector<Feature> unusualBases(const Sequence& sequence, std::vector<Position> wanted);

/// Ascending offsets as runs of neighbours.
std::vector<Span> runsOf(const std::vector<Position>& offsets);

/// Keeps the residues before the first terminator, and appends each further part that is long enough to be listed as a
/// protein of the same organism (¶28). Features go with their part. A notice names each part that is too short.
void splitAtTerminators(Draft& draft, int sequence);

} // namespace st26
