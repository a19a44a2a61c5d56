#pragma once

#include "core/edit/draft.h"
#include "core/genetics/translation.h"

/// Changes to a CDS that are made codon by codon.
namespace st26 {

/// The location of segments that are in reading order.
Location locationOf(std::span<const Segment> segments);
/// The segments of the bases of the reading frame from `first`, counted from the first codon.
std::vector<Segment> segmentsOfBases(const CodingRegion& region, Position first, Position count);
/// The index of the whole codon that has the residue at this offset, if there is one.
std::optional<Position> codonAt(const CodingRegion& region, Position offset);
/// The location of the region up to and including one codon.
Location endingWithCodon(const CodingRegion& region, Position codon);
/// The location of the region with its last segment carried on to the next stop in frame, if there is one.
std::optional<Location> extendedToStop(const CodingRegion& region, const Residues& residues);

/// Writes the transl_except that makes a codon read as `aminoAcid` (¶91), in place of any other for that codon.
void markCodon(Draft& draft, const Address& cds, Position codon, char aminoAcid);

} // namespace st26
