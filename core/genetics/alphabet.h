#pragma once

#include "core/vocabulary/annex.h"

/// The symbols of Annex I tables 1 and 3.
namespace st26 {

constexpr std::string_view nucleotideSymbols = "acgtmrwsykvhdbn";

/// For each byte, the bases it may stand for: t 1, c 2, a 4, g 8. Either case; u is t; 0 for any other byte.
inline constexpr std::array<std::uint8_t, 256> baseMasks = [] {
    std::array<std::uint8_t, 256> masks{};
    constexpr std::string_view byMask = "tcyawmhgksbrdvn";
    for (std::size_t i = 0; i < byMask.size(); ++i)
        masks[static_cast<unsigned char>(byMask[i])] = masks[static_cast<unsigned char>(byMask[i] - 32)] =
            static_cast<std::uint8_t>(i + 1);
    masks['u'] = masks['U'] = 1;
    return masks;
}();

constexpr unsigned baseMask(char symbol)
{
    return baseMasks[static_cast<unsigned char>(symbol)];
}

/// True only for the symbol in its prescribed case. Table 3 uses all 26 letters.
constexpr bool isSymbol(Molecule molecule, char c)
{
    if (molecule == Molecule::Protein)
        return c >= 'A' && c <= 'Z';
    return c >= 'a' && c != 'u' && baseMask(c) != 0;
}

/// "n" or "X": the one symbol that is not specifically defined (¶3(k)).
constexpr char unknownSymbol(Molecule molecule)
{
    return molecule == Molecule::Protein ? 'X' : 'n';
}

/// The fewest specifically defined residues of a sequence that is listed (¶7, 8).
constexpr Position minimumLength(Molecule molecule)
{
    return molecule == Molecule::Protein ? 4 : 10;
}

bool isListable(Molecule molecule, std::string_view residues);

/// In lower case; a byte that is no nucleotide stays as it is.
char complementOf(char symbol);
std::string reverseComplement(std::string_view bases);

/// The symbol for "Ala", "Sec" and the like, in any case; '*' for "Ter"; 0 for anything else.
char aminoAcidOf(std::string_view threeLetters);
std::string_view threeLettersOf(char aminoAcid);
/// "Alanine"; empty for the ambiguity symbols. This is text for a listing, and so always English.
std::string_view aminoAcidName(char aminoAcid);

} // namespace st26
