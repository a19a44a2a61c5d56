#pragma once

#include "core/notation/legend.h"

namespace st26 {

/// Amino acids that are named by a prefix and another: D-Ala, dF, NMe-Leu, pTyr.

struct AminoAcidPrefix {
    enum class Kind : std::uint8_t { D, L, NMethyl, AlphaMethyl, Phospho };

    std::string_view text;
    Kind kind;
};

/// The longest first.
std::span<const AminoAcidPrefix> aminoAcidPrefixes();
/// Nothing if there is no such amino acid, as with D-glycine.
std::optional<Token> withPrefix(AminoAcidPrefix::Kind prefix, const Token& parent);
Token plainAminoAcid(char symbol);
/// In full, and in lower case as far as chemistry allows. This is text for a listing, and so always English.
std::string fullNameOf(const Token& aminoAcid);

/// True for text that can only be meant as three-letter codes, even if some of them are unknown.
bool isThreeLetterText(std::string_view text);
/// True for at least three codes in one case with nothing between them, as in METALAGLY.
bool isRunOfCodes(std::string_view text);

} // namespace st26
