#include "core/genetics/alphabet.h"

#include "core/base/strings.h"

namespace st26 {
namespace {

constexpr std::array<Term, 26> aminoAcids{{
    {"Ala", "Alanine"},        {"Asx", ""},
    {"Cys", "Cysteine"},       {"Asp", "Aspartic acid"},
    {"Glu", "Glutamic acid"},  {"Phe", "Phenylalanine"},
    {"Gly", "Glycine"},        {"His", "Histidine"},
    {"Ile", "Isoleucine"},     {"Xle", ""},
    {"Lys", "Lysine"},         {"Leu", "Leucine"},
    {"Met", "Methionine"},     {"Asn", "Asparagine"},
    {"Pyl", "Pyrrolysine"},    {"Pro", "Proline"},
    {"Gln", "Glutamine"},      {"Arg", "Arginine"},
    {"Ser", "Serine"},         {"Thr", "Threonine"},
    {"Sec", "Selenocysteine"}, {"Val", "Valine"},
    {"Trp", "Tryptophan"},     {"Xaa", ""},
    {"Tyr", "Tyrosine"},       {"Glx", ""},
}};

constexpr std::array<char, 256> complements = [] {
    std::array<char, 256> table{};
    for (std::size_t i = 0; i < table.size(); ++i)
        table[i] = static_cast<char>(i);
    constexpr std::string_view from = "acgtumrwsykvhdbn";
    constexpr std::string_view to = "tgcaakywsrmbdhvn";
    for (std::size_t i = 0; i < from.size(); ++i)
        table[static_cast<unsigned char>(from[i])] = table[static_cast<unsigned char>(toUpper(from[i]))] = to[i];
    return table;
}();

} // namespace

bool isListable(Molecule molecule, std::string_view residues)
{
    Position defined = 0;
    for (const char c : residues) {
        if (isLetter(c) && toLower(c) != toLower(unknownSymbol(molecule)) && ++defined == minimumLength(molecule))
            return true;
    }
    return false;
}

char complementOf(char symbol)
{
    return complements[static_cast<unsigned char>(symbol)];
}

std::string reverseComplement(std::string_view bases)
{
    std::string result(bases.size(), '\0');
    std::transform(bases.rbegin(), bases.rend(), result.begin(), [](char c) { return complementOf(c); });
    return result;
}

char aminoAcidOf(std::string_view threeLetters)
{
    for (std::size_t i = 0; i < aminoAcids.size(); ++i) {
        if (equalsIgnoringCase(aminoAcids[i].code, threeLetters))
            return static_cast<char>('A' + i);
    }
    return equalsIgnoringCase(threeLetters, "Ter") ? '*' : '\0';
}

std::string_view threeLettersOf(char aminoAcid)
{
    return isUpper(aminoAcid) ? aminoAcids[aminoAcid - 'A'].code : "Ter";
}

std::string_view aminoAcidName(char aminoAcid)
{
    return isUpper(aminoAcid) ? aminoAcids[aminoAcid - 'A'].name : "";
}

} // namespace st26
