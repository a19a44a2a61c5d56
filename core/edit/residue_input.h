#pragma once

#include "core/vocabulary/annex.h"

namespace st26 {

/// Typed or pasted text as residues.
struct ResidueInput {
    /// The symbols; an internal terminator of a protein is '*'.
    std::string residues;
    /// What was converted or left out.
    std::vector<Message> notes{};
    /// Why the text is refused; then there are no residues.
    Message refusal{};
    /// The offsets of what was "u" in DNA.
    std::vector<Position> uracils{};
    /// The header, if it was a FASTA record.
    std::string header{};
};

/// Accepts any case, digits, spaces, "u", a FASTA header, 5'- and -3', and three-letter amino acids.
ResidueInput readResidues(std::string_view text, Molecule molecule);

/// What such text most likely is.
Molecule guessMolecule(std::string_view text);

} // namespace st26
