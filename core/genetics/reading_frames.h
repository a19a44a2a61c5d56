#pragma once

#include "core/genetics/genetic_code.h"
#include "core/location/location.h"

namespace st26 {

/// Finding what a sequence may code for.

/// Open reading frames on both strands, longest first: from the first start codon after a stop, through the next
/// stop. Unless `anyStart`, only atg is a start.
std::vector<Segment> findReadingFrames(const Residues& residues, const GeneticCode& code, Position leastAminoAcids,
                                       bool anyStart, const Progress& progress = {});

/// The table that the source's organism and organelle usually have; null if that is not known.
const GeneticCode* usualCodeOf(const Sequence& sequence);

} // namespace st26
