#include "tests/support/molecules.h"
#include "core/base/strings.h"
#include <map>

namespace st26 {

namespace {

Feature noted(const char* key, const std::string& location, const std::string& note)
{
    return {key, location, {{"note", note}}};
}

struct AminoAcid {
    std::string code;
    std::string symbol;
    /// Empty for one of table 3.
    std::string note;
    /// In HELM; empty if it has no name there.
    std::string monomer;
};

AminoAcid randomAminoAcid(Dice& dice, bool modified)
{
    static const std::vector<AminoAcid> plain{{"Ala", "A"}, {"Cys", "C"}, {"Asp", "D"}, {"Glu", "E"}, {"Phe", "F"},
                                              {"Gly", "G"}, {"His", "H"}, {"Ile", "I"}, {"Lys", "K"}, {"Leu", "L"},
                                              {"Met", "M"}, {"Asn", "N"}, {"Pro", "P"}, {"Gln", "Q"}, {"Arg", "R"},
                                              {"Ser", "S"}, {"Thr", "T"}, {"Val", "V"}, {"Trp", "W"}, {"Tyr", "Y"}};
    static const std::vector<AminoAcid> others{{"Aib", "X", "Aib", "[Aib]"},
                                               {"Nle", "X", "Nle", "[Nle]"},
                                               {"Orn", "X", "Orn", "[Orn]"},
                                               {"4Hyp", "P", "4Hyp", "[4Hyp]"},
                                               {"MeGly", "G", "MeGly", "[meG]"},
                                               {"D-Ala", "A", "D-alanine", "[dA]"},
                                               {"D-Phe", "F", "D-phenylalanine", "[dF]"},
                                               {"Cit", "X", "citrulline", "[Cit]"},
                                               {"pTyr", "Y", "phosphotyrosine", "[pY]"},
                                               {"NMe-Leu", "L", "N-methylleucine", "[meL]"}};
    AminoAcid chosen = dice.pick(modified ? others : plain);
    chosen.monomer = modified ? chosen.monomer : chosen.symbol;
    return chosen;
}

struct Nucleotide {
    /// A, C, G, U or T.
    char base;
    /// r, d, m (2'-O-methyl), f (2'-fluoro) or e (MOE).
    char sugar;
    /// The linkage to the next is a phosphorothioate.
    bool thio;
};

/// Table 2 has abbreviations for three of them.
Feature modificationOf(const Nucleotide& unit, const std::string& location)
{
    static const std::map<char, std::string> names{
        {'A', "adenosine"}, {'C', "cytidine"}, {'G', "guanosine"}, {'U', "uridine"}};
    if (unit.sugar == 'm' && unit.base != 'A')
        return {"modified_base", location, {{"mod_base", std::string{toLower(unit.base), 'm'}}}};
    const std::string sugar = unit.sugar == 'm'   ? "2'-O-methyl"
                              : unit.sugar == 'f' ? "2'-deoxy-2'-fluoro"
                                                  : "2'-O-methoxyethyl";
    return {"modified_base", location, {{"mod_base", "OTHER"}, {"note", sugar + names.at(unit.base)}}};
}

Printed meaningOf(const std::vector<Nucleotide>& units)
{
    Printed printed;
    std::vector<Feature> segments;
    for (std::size_t i = 0, start = 0; i < units.size(); ++i) {
        const std::string number = std::to_string(i + 1);
        printed.residues += units[i].base == 'U' ? 't' : toLower(units[i].base);
        if (units[i].sugar != 'r' && units[i].sugar != 'd')
            printed.features.push_back(modificationOf(units[i], number));
        if (units[i].thio)
            printed.features.push_back(
                noted("misc_feature", number + '^' + std::to_string(i + 2), "phosphorothioate linkage"));
        if (i + 1 == units.size() || (units[i + 1].sugar == 'd') != (units[i].sugar == 'd'))
            segments.push_back(noted("misc_feature", (start == i ? "" : std::to_string(start + 1) + "..") + number,
                                     units[i].sugar == 'd' ? "DNA" : "RNA"));
        start = i + 1 < units.size() && (units[i + 1].sugar == 'd') != (units[i].sugar == 'd') ? i + 1 : start;
    }
    printed.moltype = segments.size() > 1 || units[0].sugar == 'd' ? "DNA" : "RNA";
    if (segments.size() > 1)
        printed.features.insert(printed.features.end(), segments.begin(), segments.end());
    return printed;
}

/// Nothing if the notation has no token for it.
std::optional<std::string> tokenOf(const Nucleotide& unit, const std::string& notation, bool last)
{
    const std::string base(1, unit.base);
    if (notation == "prefix")
        return unit.sugar + base + (unit.thio ? "*" : "");
    if (notation == "suffix")
        return base + (unit.sugar == 'r' ? "" : std::string(1, unit.sugar)) + (unit.thio ? "s" : "");
    if (notation == "lowercase" && unit.sugar != 'e')
        return (unit.sugar == 'm'   ? lowered(base)
                : unit.sugar == 'f' ? base + 'f'
                : unit.sugar == 'd' ? 'd' + base
                                    : base) +
               (unit.thio ? "s" : "");
    if (notation == "ionis" && unit.sugar != 'f')
        return base + (unit.sugar == 'm' ? 'y' : unit.sugar) + (last ? "" : unit.thio ? "s " : "o ");
    if (notation == "idt" && (unit.sugar != 'e' || unit.base == 'A' || unit.base == 'G'))
        return (unit.sugar == 'f'   ? "/i2F" + base + '/'
                : unit.sugar == 'e' ? "/i2MOEr" + base + '/'
                                    : unit.sugar + base) +
               (unit.thio ? "*" : "");
    if (notation == "helm")
        return (unit.sugar == 'f'   ? "[fl2r]"
                : unit.sugar == 'e' ? "[moe]"
                                    : std::string(1, unit.sugar)) +
               '(' + base + ')' +
               (last        ? ""
                : unit.thio ? "[sp]."
                            : "p.");
    return std::nullopt;
}

/// Plain DNA, in blocks, with counts or from the other end.
std::vector<Printed> randomDna(Dice& dice)
{
    const std::string head = "ACGT" + dice.word("ACGT", 8 + dice.below(30));
    const std::string unit = "C" + dice.word("AGT", 1 + dice.below(3));
    const int count = 2 + dice.below(9);
    std::string all = head;
    for (int i = 0; i < count; ++i)
        all += unit;
    std::string blocks;
    for (std::size_t at = 0; at < all.size(); at += 10)
        blocks +=
            (at % 30 == 0 ? (at == 0 ? "" : "\n") + std::to_string(at + 1) : "") + ' ' + lowered(all.substr(at, 10));
    std::vector<Printed> ways;
    for (const std::string& text :
         {all, blocks, "5'-" + all + "-3'", "3'-" + std::string(all.rbegin(), all.rend()) + "-5'",
          head + '(' + unit + ')' + std::to_string(count)})
        ways.push_back({text, "", "DNA", lowered(all), {}});
    return ways;
}

} // namespace

QString describe(std::string_view moltype, std::string_view residues, std::span<const Feature> features)
{
    QStringList parts;
    for (const Feature& feature : features) {
        QString& part = parts.emplace_back(feature.key.toQString() + ' ' + feature.location.toQString());
        for (const Qualifier& qualifier : feature.qualifiers)
            part += qualifier.value == "OTHER" ? "" : ' ' + qualifier.value.toQString();
    }
    parts.sort();
    parts.prepend(toQString(moltype) + ' ' + toQString(residues));
    return parts.join(" | ");
}

QString describe(const Reading& reading)
{
    return describe(moltypeOf(reading.molecule), reading.residues, reading.features);
}

QString describe(const Sequence& sequence)
{
    return describe(sequence.moltype.view(), sequence.residues.str(),
                    std::span(sequence.features).subspan(sequence.features.empty() ? 0 : 1));
}

std::vector<Printed> randomPeptide(Dice& dice)
{
    // Glutamic acid and leucine are no nucleotides, so the type is plain.
    std::vector<AminoAcid> chain{{"Glu", "E", "", "E"}, {"Leu", "L", "", "L"}, {"Phe", "F", "", "F"}};
    const int modifiedShare = dice.below(3) == 0 ? 0 : 25;
    for (int count = 2 + dice.below(20); count > 0; --count)
        chain.insert(chain.begin() + dice.below(std::ssize(chain) + 1),
                     randomAminoAcid(dice, dice.below(100) < modifiedShare));
    const bool acetyl = dice.below(3) == 0;
    const bool amide = dice.below(3) == 0;
    Printed meaning{.moltype = "AA"};
    std::array<std::string, 6> texts;
    for (const AminoAcid& unit : chain) {
        const bool first = meaning.residues.empty();
        meaning.residues += unit.symbol;
        if (!unit.note.empty())
            meaning.features.push_back(noted("SITE", std::to_string(meaning.residues.size()), unit.note));
        texts[0] += (first ? "" : "-") + unit.code;
        texts[1] += (first ? "" : " ") + unit.code;
        texts[2] += (first ? "" : "-") + (unit.code.size() == 3 ? uppered(unit.code) : unit.code);
        texts[3] += unit.note.empty() ? unit.symbol : '(' + unit.code + ')';
        texts[4] += unit.note.empty() ? unit.symbol : '[' + unit.code + ']';
        texts[5] += (first ? "" : ".") + unit.monomer;
    }
    if (acetyl)
        meaning.features.push_back(noted("SITE", "1", "N-terminal acetylation"));
    if (amide)
        meaning.features.push_back(noted("SITE", std::to_string(chain.size()), "C-terminal amidation"));
    std::vector<Printed> ways(texts.size(), meaning);
    for (std::size_t i = 0; i + 1 < texts.size(); ++i)
        ways[i].text = (acetyl ? "Ac-" : "") + texts[i] + (amide ? "-NH2" : "");
    ways.back().text =
        std::string("PEPTIDE1{") + (acetyl ? "[ac]." : "") + texts.back() + (amide ? ".[am]" : "") + "}$$$$";
    return ways;
}

std::vector<Printed> randomOligo(Dice& dice)
{
    if (dice.below(4) == 0)
        return randomDna(dice);
    const std::string_view sugars = dice.pick(std::array{"mf", "mfr", "ed", "mrd", "mfedr"});
    std::vector<Nucleotide> units;
    for (int count = 12 + dice.below(14); count > 0; --count) {
        const char sugar = dice.pick(sugars);
        units.push_back(
            {dice.pick(std::string_view(sugar == 'd' ? "ACGT" : "ACGU")), sugar, count > 1 && dice.below(4) == 0});
    }
    const bool labelled = dice.below(3) == 0;
    std::vector<Printed> ways;
    for (const std::string notation : {"prefix", "suffix", "lowercase", "ionis", "idt", "helm"}) {
        Printed way = meaningOf(units);
        bool expressible = true;
        for (const Nucleotide& unit : units) {
            const auto token = tokenOf(unit, notation, &unit == &units.back());
            expressible = expressible && token;
            way.text += token.value_or("");
        }
        if (notation == "idt" || labelled)
            way.features.push_back(noted("misc_feature", "1", "5' phosphate"));
        if (notation == "helm")
            way.text = std::string("RNA1{") + (labelled ? "p." : "") + way.text + "}$$$$";
        else if (notation == "idt")
            way.text.insert(0, "/5Phos/");
        else
            way = {labelled ? "5'-Phos-" + way.text + "-3'" : way.text, notation, way.moltype, way.residues,
                   way.features};
        if (expressible)
            ways.push_back(std::move(way));
    }
    return ways;
}

} // namespace st26
