#include "core/vocabulary/annex.h"

#include "core/base/strings.h"
#include "core/vocabulary/table.h"

#include <unordered_map>

namespace st26 {
namespace {

struct IgnoringCase {
    std::size_t operator()(std::string_view text) const
    {
        // Length and both ends tell the names of Annex I apart well enough.
        return text.empty() ? 0 : text.size() * 961 + std::size_t(toLower(text.front()) * 31 + toLower(text.back()));
    }
    bool operator()(std::string_view a, std::string_view b) const { return a == b || equalsIgnoringCase(a, b); }
};

template <class Spec>
struct Catalogue {
    std::vector<Spec> specs;
    std::unordered_map<std::string_view, const Spec*, IgnoringCase, IgnoringCase> byName;

    void index()
    {
        byName.reserve(specs.size() * 4);
        for (const Spec& spec : specs)
            byName.emplace(spec.name, &spec);
    }
    const Spec* find(std::string_view name) const
    {
        const auto found = byName.find(name);
        return found == byName.end() ? nullptr : found->second;
    }
};

std::vector<std::string_view> choicesOf(const std::vector<std::string_view>& row)
{
    std::vector<std::string_view> choices;
    if (row[3] == "choice")
        choices = split(row[6], '|');
    if (row[2] == "mod_base" || row[2] == "transl_table") {
        for (const auto& value :
             vocabularyTable(row[2] == "mod_base" ? "modified-nucleotides.tsv" : "genetic-codes.tsv"))
            choices.push_back(value[0]);
    }
    return choices;
}

/// The keys and qualifiers for nucleotides, or for amino acids.
struct Section {
    Catalogue<QualifierSpec> qualifiers;
    Catalogue<KeySpec> keys;

    Section(std::string_view kind, const char* keyFile)
    {
        for (const auto& row : vocabularyTable("qualifiers.tsv")) {
            if (row[1] != kind)
                continue;
            auto choices = choicesOf(row);
            ValueKind value = choices.empty() ? ValueKind::Pattern : ValueKind::Choice;
            if (row[3] == "none" || row[3] == "text")
                value = row[3] == "none" ? ValueKind::None : ValueKind::FreeText;
            qualifiers.specs.push_back({row[2], row[0], value, row[4] == "yes", row[5] == "yes", std::move(choices)});
        }
        qualifiers.index();
        for (const auto& row : vocabularyTable(keyFile)) {
            KeySpec key{row[1], row[0], row.size() > 4 && row[4] == "DNA", named(row[2]), named(row[2])};
            std::ranges::copy(named(row[3]), std::back_inserter(key.allowed));
            keys.specs.push_back(std::move(key));
        }
        keys.index();
    }

    std::vector<const QualifierSpec*> named(std::string_view names) const
    {
        std::vector<const QualifierSpec*> specs;
        for (const auto name : split(names, ' ')) {
            if (!name.empty())
                specs.push_back(qualifiers.byName.at(name));
        }
        return specs;
    }
};

const Section& sectionOf(Molecule molecule)
{
    static const Section nucleotide("nucleotide", "nucleotide-keys.tsv");
    static const Section protein("protein", "protein-keys.tsv");
    return molecule == Molecule::Protein ? protein : nucleotide;
}

std::vector<Term> termsOf(const char* file)
{
    std::vector<Term> terms;
    for (const auto& row : vocabularyTable(file))
        terms.push_back({row[0], row[1]});
    return terms;
}

} // namespace

std::string_view moltypeOf(Molecule molecule)
{
    constexpr std::array<std::string_view, 3> names{"DNA", "RNA", "AA"};
    return names[static_cast<std::size_t>(molecule)];
}

std::optional<Molecule> parseMoltype(std::string_view text)
{
    const std::string name = uppered(text);
    if (name == "DNA" || name == "ADN")
        return Molecule::Dna;
    if (name == "RNA" || name == "ARN")
        return Molecule::Rna;
    if (name == "AA" || name == "PRT")
        return Molecule::Protein;
    return std::nullopt;
}

std::optional<Molecule> moleculeOfMolType(std::string_view molType)
{
    if (equalsIgnoringCase(molType, "protein"))
        return Molecule::Protein;
    return molType.size() < 3 ? std::nullopt : parseMoltype(molType.substr(molType.size() - 3));
}

Molecule moleculeOf(const Sequence& sequence)
{
    if (const auto stated = parseMoltype(sequence.moltype.trimmed()))
        return *stated;
    if (const auto described = moleculeOfMolType(sequence.sourceValue("mol_type")))
        return *described;
    const std::string start = lowered(sequence.residues.slice({0, 1000}));
    if (start.find_first_of("efijlopqxz") != std::string::npos)
        return Molecule::Protein;
    return contains(start, 'u') ? Molecule::Rna : Molecule::Dna;
}

std::vector<std::string_view> molTypesOf(Molecule molecule)
{
    auto values = sectionOf(molecule).qualifiers.byName.at("mol_type")->choices;
    std::erase_if(values, [&](std::string_view value) { return moleculeOfMolType(value) != molecule; });
    return values;
}

std::string_view neutralMolType(Molecule molecule, std::string_view organism)
{
    if (molecule == Molecule::Protein)
        return "protein";
    if (equalsIgnoringCase(organism, syntheticConstruct))
        return molecule == Molecule::Dna ? "other DNA" : "other RNA";
    return molecule == Molecule::Dna ? "unassigned DNA" : "unassigned RNA";
}

std::vector<std::string_view> KeySpec::qualifierNames() const
{
    std::vector<std::string_view> names;
    std::ranges::transform(allowed, std::back_inserter(names), &QualifierSpec::name);
    return names;
}

std::span<const KeySpec> keysOf(Molecule molecule)
{
    return sectionOf(molecule).keys.specs;
}

std::vector<std::string_view> keyNamesOf(Molecule molecule)
{
    std::vector<std::string_view> names;
    std::ranges::transform(keysOf(molecule), std::back_inserter(names), &KeySpec::name);
    return names;
}

const KeySpec* findKey(Molecule molecule, std::string_view name)
{
    return sectionOf(molecule).keys.find(name);
}

const QualifierSpec* findQualifier(Molecule molecule, std::string_view name)
{
    return sectionOf(molecule).qualifiers.find(name);
}

std::span<const Term> modifiedNucleotides()
{
    static const auto terms = termsOf("modified-nucleotides.tsv");
    return terms;
}

std::span<const Term> modifiedAminoAcids()
{
    static const auto terms = termsOf("modified-amino-acids.tsv");
    return terms;
}

std::span<const Term> offices()
{
    static const auto terms = termsOf("offices.tsv");
    return terms;
}

std::span<const Term> languages()
{
    static const auto terms = termsOf("languages.tsv");
    return terms;
}

const Term* findTerm(std::span<const Term> terms, std::string_view code)
{
    const auto found = std::ranges::find(terms, code, &Term::code);
    return found == terms.end() ? nullptr : &*found;
}

std::string_view parentBasesOf(std::string_view abbreviation)
{
    static const auto parents = [] {
        // The chemical name tells the parent. Inosine is written as a or as g; queuosine and the wyosines replace g.
        constexpr std::array<Term, 9> stems{{{"t", "uridine"},
                                             {"c", "cytidine"},
                                             {"c", "cytosine"},
                                             {"a", "adenosine"},
                                             {"a", "purine"},
                                             {"g", "guanosine"},
                                             {"g", "queuosine"},
                                             {"g", "wybuto"},
                                             {"ag", "inosine"}}};
        std::unordered_map<std::string_view, std::string_view> map;
        for (const Term& term : modifiedNucleotides()) {
            for (const Term& stem : stems) {
                if (contains(term.name, stem.name))
                    map.emplace(term.code, stem.code);
            }
        }
        return map;
    }();
    const auto found = parents.find(abbreviation);
    return found == parents.end() ? std::string_view() : found->second;
}

} // namespace st26
