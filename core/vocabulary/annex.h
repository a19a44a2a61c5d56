#pragma once

#include "core/model/listing.h"

#include <optional>

/// The controlled vocabulary of Annex I, version 1.7.
namespace st26 {

enum class Molecule : std::uint8_t { Dna, Rna, Protein };

constexpr std::string_view syntheticConstruct = "synthetic construct";
constexpr std::string_view currentDtdVersion = "V1_3";

/// "DNA", "RNA" or "AA".
std::string_view moltypeOf(Molecule molecule);
/// Accepts any letter case, and the names of ST.25.
std::optional<Molecule> parseMoltype(std::string_view text);
/// The kind of molecule that a value of mol_type describes.
std::optional<Molecule> moleculeOfMolType(std::string_view molType);
/// What the sequence says it is; failing that, what its mol_type or its residues suggest.
Molecule moleculeOf(const Sequence& sequence);
/// The values of mol_type that agree with the molecule.
std::vector<std::string_view> molTypesOf(Molecule molecule);
/// The mol_type that claims least: "other" for a synthetic construct (¶84), else "unassigned".
std::string_view neutralMolType(Molecule molecule, std::string_view organism);

enum class ValueKind : std::uint8_t { None, FreeText, Choice, Pattern };

struct QualifierSpec {
    std::string_view name;
    std::string_view section;
    ValueKind value;
    bool languageDependent;
    bool once;
    /// Every allowed value, if there is a list of them.
    std::vector<std::string_view> choices;
};

struct KeySpec {
    std::string_view name;
    std::string_view section;
    bool dnaOnly;
    std::vector<const QualifierSpec*> mandatory;
    /// The mandatory ones, then the optional ones.
    std::vector<const QualifierSpec*> allowed;

    bool allows(const QualifierSpec* qualifier) const { return std::ranges::find(allowed, qualifier) != allowed.end(); }
    bool needs(const QualifierSpec* qualifier) const
    {
        return std::ranges::find(mandatory, qualifier) != mandatory.end();
    }
    std::vector<std::string_view> qualifierNames() const;
};

std::span<const KeySpec> keysOf(Molecule molecule);
std::vector<std::string_view> keyNamesOf(Molecule molecule);
/// These two ignore letter case; compare the name of the result to tell.
const KeySpec* findKey(Molecule molecule, std::string_view name);
const QualifierSpec* findQualifier(Molecule molecule, std::string_view name);

/// A row of a two-column table: an abbreviation or code, and what it stands for.
struct Term {
    std::string_view code;
    std::string_view name;
};

/// Table 2, with OTHER.
std::span<const Term> modifiedNucleotides();
/// Table 4.
std::span<const Term> modifiedAminoAcids();
/// WIPO ST.3.
std::span<const Term> offices();
/// ISO 639-1.
std::span<const Term> languages();
const Term* findTerm(std::span<const Term> terms, std::string_view code);

/// The unmodified bases that may stand for a modified nucleotide of table 2; empty if any may.
std::string_view parentBasesOf(std::string_view abbreviation);

} // namespace st26
