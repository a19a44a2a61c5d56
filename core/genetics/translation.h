#pragma once

#include "core/genetics/genetic_code.h"
#include "core/location/location.h"

/// Translation of a CDS feature (¶89–91).
namespace st26 {

/// The value of a transl_except qualifier.
struct CodonException {
    Location location;
    /// '*' for TERM, 'X' for OTHER.
    char aminoAcid;
};

std::optional<CodonException> parseCodonException(std::string_view value);

/// What a CDS feature says about how to read its bases.
struct CodingRegion {
    std::vector<Segment> segments;
    const GeneticCode* code = findGeneticCode(1);
    /// codon_start less one.
    int skip = 0;
    /// Amino acids that replace a codon's own, by the index of the codon.
    std::vector<std::pair<Position, char>> exceptions{};

    Position size() const;
    /// The offset in the sequence of a base of the reading frame, counted from the first codon.
    Position offsetOfBase(Position base) const;
    /// The residues of a codon; more than one span's worth if it crosses a join.
    Span spanOfCodon(Position codon) const;
    /// The index of the codon that an exception names, if it names exactly one.
    std::optional<Position> codonOf(const CodonException& exception) const;
};

struct CodingResult {
    std::optional<CodingRegion> region;
    /// Why there is no region.
    Message obstacle;
};

/// Fails if the location, transl_table, codon_start or a transl_except is faulty.
CodingResult codingRegionOf(const Feature& cds, Position length);
/// The region without its exceptions, for a location known to be usable.
CodingResult plainCodingRegionOf(const Feature& cds, const Location& location);

struct Translation {
    /// From the first codon on.
    std::string bases;
    /// Without the final stop; an internal one is '*'.
    std::string protein;
    bool finalStop = false;
    /// Bases after the last whole codon that no exception completes.
    int leftover = 0;
    /// The last residue comes from a partial codon.
    bool partialResidue = false;
    /// Another accepted reading of the first codon, or 0.
    char otherStart = '\0';

    std::optional<Position> internalStop() const;
    /// The index of the first residue of `stated` that no accepted reading gives; nothing if it is right.
    std::optional<Position> firstDifference(std::string_view stated) const;
};

Translation translate(const Residues& residues, const CodingRegion& region);

} // namespace st26
