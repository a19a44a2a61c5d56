#include "core/notation/evidence.h"
#include "core/base/strings.h"
#include "core/notation/plain_text.h"
#include <QRegularExpression>

namespace st26 {

LetterCounts::LetterCounts(std::string_view text)
{
    for (const char c : text) {
        if (!isLetter(c))
            continue;
        ++counts_[toLower(c) - 'a'];
        ++total_;
        hasUpper_ = hasUpper_ || isUpper(c);
    }
}

Position LetterCounts::of(std::string_view letters) const
{
    Position sum = 0;
    for (const char c : letters)
        sum += counts_[c - 'a'];
    return sum;
}

int LetterCounts::bases() const
{
    return (of("a") > 0 ? 1 : 0) + (of("c") > 0 ? 1 : 0) + (of("g") > 0 ? 1 : 0) + (of("tu") > 0 ? 1 : 0);
}

// Every nucleotide symbol is an amino acid too. Real nucleotides have few ambiguity symbols, and use C with the other
// bases; linkers are G, S, A and T.
Likeness LetterCounts::likeness() const
{
    if (of("efjlopqxz") > 0)
        return Likeness::Protein;
    const Position unknown = of("ni");
    const Position ambiguous = of("bdhkmrsvwy");
    const Position known = total_ - unknown;
    if (total_ < 10 && ambiguous + unknown > 0 && of("u") == 0 && hasUpper_)
        return Likeness::Protein;
    if (ambiguous == 0)
        return of("ctu") > 0 || !hasUpper_ ? Likeness::Nucleotides : Likeness::Either;
    if (of("tu") * 10 >= known * 7 || (of("u") > 0 && ambiguous * 2 <= known))
        return Likeness::Nucleotides;
    const bool varied = bases() == 4 || (bases() == 3 && of("c") > 0);
    if (varied && (ambiguous * 100 <= known * 15 || (total_ >= 15 && ambiguous * 100 <= total_ * 30)))
        return Likeness::Nucleotides;
    // Degenerate codons, such as NNK and NNS, have an ambiguity symbol for each two n.
    const bool codons = of("n") >= 4 && ambiguous * 2 <= of("n");
    if (codons && total_ >= 15 && bases() >= 3)
        return Likeness::Nucleotides;
    const bool library = total_ >= 9 && (unknown * 2 >= total_ || codons);
    const bool fewAmbiguous = ambiguous * 100 <= known * 15 && of("s") == 0;
    return library || fewAmbiguous || (varied && ambiguous * 2 <= known) ? Likeness::Either : Likeness::Protein;
}

bool LetterCounts::nearlyNucleotides() const
{
    return total_ >= 10 && of("acgtun") * 4 >= total_ * 3 && of("c") > 0 && bases() >= 3;
}

std::optional<Molecule> moleculeOfNeighbours(std::span<const std::string_view> texts)
{
    std::array<int, 3> votes{};
    for (const std::string_view text : texts.first(std::min<std::size_t>(texts.size(), 200))) {
        const LetterCounts letters(text.substr(0, 500));
        const bool bases = letters.likeness() == Likeness::Nucleotides || letters.nearlyNucleotides() ||
                           resemblesShorthand(text.substr(0, 500));
        if (letters.total() >= (bases ? 10 : 4) && (bases || letters.likeness() == Likeness::Protein))
            ++votes[static_cast<std::size_t>(!bases                              ? Molecule::Protein
                                             : letters.of("u") > letters.of("t") ? Molecule::Rna
                                                                                 : Molecule::Dna)];
    }
    const auto [dna, rna, proteins] = votes;
    if (proteins > 9 * (dna + rna))
        return Molecule::Protein;
    return dna + rna > 9 * proteins ? std::optional(rna > 9 * dna ? Molecule::Rna : Molecule::Dna) : std::nullopt;
}

bool resemblesShorthand(std::string_view text)
{
    const LetterCounts counts(text);
    const auto isMark = [](char c) { return contains("mfsdeko*+", c); };
    const auto isOddCapital = [](char c) { return isUpper(c) && !contains("ACGTU", c); };
    const auto marks = std::ranges::count_if(text, isMark);
    const auto oddCapitals = std::ranges::count_if(text, isOddCapital);
    const Position bases = counts.of("acgtu");
    const bool hasCapitals = std::ranges::any_of(text, isUpper);
    return bases >= 6 && counts.bases() >= 3 && marks >= 2 && marks * 12 >= bases &&
           (hasCapitals || counts.of("u") > 0) && oddCapitals * 3 <= bases && (bases + marks) * 5 >= counts.total() * 4;
}

std::optional<Molecule> moleculeOfWords(std::string_view words)
{
    const auto patternOf = [](const char* known, const char* ideographic) {
        return QRegularExpression(QString("(?<![a-z])(?:%1)s?(?![a-z])|%2").arg(known, ideographic));
    };
    static const QRegularExpression rna = patternOf("rna", "リボ核酸");
    // These name the alphabet, and so outweigh the others: "VH DNA", "amino acid sequence of the probe".
    static const QRegularExpression bases = patternOf("c?dna|nt|nucleotide|nucleic acid|cds|codon", "塩基|核酸|核苷酸");
    static const QRegularExpression aminoAcids = patternOf("aa|amino[ -]?acid|acides amin.", "アミノ酸|氨基酸");
    static const QRegularExpression oligo =
        patternOf("primer|probe|(?:anti-?)?sense|oligo(?:nucleotide)?|guide|passenger|strand|[a-z]{1,3}rna|aso|aptamer|"
                  "amorce|forward|reverse|fwd",
                  "プライマー|プローブ|引物|探针|[35]'");
    static const QRegularExpression peptide =
        patternOf("v[hlk]h?|[hl]c(?:vr)?|(?:v?[hl])?cdr[hl]?|(?:poly)?peptide|prot[eé]ine?|epitope|scfv|heavy|light",
                  "ペプチド|タンパク質|重鎖|軽鎖|肽|蛋白");
    const QString text = toQString(PlainText(words.substr(0, 200)).view()).toLower();
    if (text.contains(aminoAcids))
        return text.contains(bases) ? std::nullopt : std::optional(Molecule::Protein);
    if (text.contains(bases))
        return Molecule::Dna;
    if (text.contains(rna))
        return Molecule::Rna;
    if (text.contains(oligo))
        return Molecule::Dna;
    return text.contains(peptide) ? std::optional(Molecule::Protein) : std::nullopt;
}

bool saysReversed(std::string_view heading)
{
    static const QRegularExpression direction(
        R"((?<![\d.])3\s*(?:'|prime)?\s*(?:[-=_]*>|[-→⟶_]+|to|à|から)\s*5\s*(?:'|prime|\)|\]|$))",
        QRegularExpression::CaseInsensitiveOption);
    return toQString(PlainText(heading).view()).contains(direction);
}

} // namespace st26
