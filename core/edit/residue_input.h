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
    /// The offsets of what was "u" in DNA, or "t" beside "u" in RNA (¶19).
    std::vector<Position> unusual{};
    /// How many letters changed case.
    std::int64_t recased = 0;
    /// The header, if it was a FASTA record.
    std::string header{};
};

/// From a file, gaps are kept for the validator to flag, and letter case and spaces are not worth a note.
enum class Reading : std::uint8_t { Keyboard, File };

/// Accepts any case, digits, spaces, "u", a FASTA header, 5'- and -3', and three-letter amino acids.
ResidueInput readResidues(std::string_view text, Molecule molecule, Reading reading = Reading::Keyboard);
/// In ASCII as far as that goes, without a FASTA header or the labels of the ends. Notes go to `input`.
std::string bareResidues(std::string_view text, ResidueInput& input);
/// True for words rather than residues, though most letters are amino acid symbols.
bool isProse(std::string_view line);

/// What such text most likely is.
Molecule guessMolecule(std::string_view text);

} // namespace st26
