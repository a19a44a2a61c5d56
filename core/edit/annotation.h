#pragma once

#include "core/edit/draft.h"
#include "core/vocabulary/annex.h"
#include "core/vocabulary/features.h"

/// Making and changing sequences' annotation.
namespace st26 {

/// An empty listing, with the fields that must be filled in present.
Listing newListing();
/// With its length, division and source feature. An empty organism is left for the user to give.
Sequence newSequence(Molecule molecule, Residues residues, std::string_view organism = {},
                     std::string_view molType = {});
Sequence skippedSequence();
/// With an empty value for each mandatory qualifier.
Feature newFeature(Molecule molecule, std::string_view key, std::string_view location);
/// With an empty value, or the only possible one, or none if it is a flag.
Qualifier newQualifier(Molecule molecule, std::string_view name);

/// Sets the first qualifier of that name, or adds one. Returns the address of its value.
Address setQualifier(Draft& draft, const Address& feature, std::string_view name, Text value);
void removeQualifiers(Draft& draft, const Address& feature, std::string_view name);
/// Changes the key, and adds the qualifiers that the new one must have.
void setKey(Draft& draft, const Address& feature, std::string_view key);

/// The source feature, which is added if there is none.
Address ensureSource(Draft& draft, int sequence);
/// A mol_type that claimed nothing follows the organism to and from "synthetic construct".
void setOrganism(Draft& draft, int sequence, std::string_view organism);
/// mol_type follows; so does the letter case of the residues, if they are all symbols of the new type.
void setMolecule(Draft& draft, int sequence, Molecule molecule);

/// Sets the type, organism and mol_type of a molecule with DNA and RNA segments (¶55).
void declareHybrid(Draft& draft, int sequence);

/// Sets a value as a user's edit does: clearing an optional field removes it, a name gets a language, and a
/// non-English value gets an id.
void editValue(Draft& draft, const Address& address, std::string_view text);

/// Dates the listing, names the software and the file, and removes comments.
void prepareForFiling(Draft& draft, std::string_view fileName);

} // namespace st26
