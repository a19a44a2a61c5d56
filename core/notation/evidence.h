#pragma once

#include "core/vocabulary/annex.h"

namespace st26 {

/// What letters and words say of the type of a molecule.

enum class Likeness : std::uint8_t { Nucleotides, Protein, Either };

/// How often each letter occurs, in either case.
class LetterCounts {
public:
    explicit LetterCounts(std::string_view text);

    Position total() const { return total_; }
    /// `letters` are in lower case.
    Position of(std::string_view letters) const;

    Likeness likeness() const;
    /// True for what is more likely nucleotides with a slip in them than a protein.
    bool nearlyNucleotides() const;
    /// How many of a, c, g and t or u occur.
    int bases() const;

private:
    std::array<Position, 26> counts_{};
    Position total_ = 0;
    bool hasUpper_ = false;
};

/// The type that nearly all of these sequences plainly have, if they agree. It reads a sample of them.
std::optional<Molecule> moleculeOfNeighbours(std::span<const std::string_view> texts);

/// True for the marks and bases of an oligonucleotide's shorthand, even if no notation reads all of it.
bool resemblesShorthand(std::string_view text);

/// From words such as VH, CDR, peptide, primer and sense. DNA stands for nucleotides of either kind.
std::optional<Molecule> moleculeOfWords(std::string_view words);
/// True for a heading such as "Antisense (3'-5')".
bool saysReversed(std::string_view heading);

} // namespace st26
