#include "core/edit/annotation.h"

#include "core/base/dates.h"
#include "core/base/script.h"
#include "core/base/strings.h"
#include "core/genetics/alphabet.h"
#include "core/location/location.h"
#include "core/xml/escaping.h"

namespace st26 {
namespace {

constexpr std::string_view softwareName = "ST26 Editor";

Feature sourceFeature(Molecule molecule, Position length, std::string_view organism, std::string_view molType)
{
    return {"source",
            locationOf({0, length}),
            {{"mol_type", molType.empty() ? neutralMolType(molecule, organism) : molType}, {"organism", organism}}};
}

bool mayBeAbsent(Part part)
{
    return (ownerOf(part) == Owner::Header && part != Part::DtdVersion && part != Part::Total) || part == Part::SeqId ||
           part == Part::QualifierId || part == Part::NonEnglishValue;
}

void removeComments(Draft& draft, const Address& address, const Markup& markup)
{
    Markup kept = markup;
    if (std::erase_if(kept.strays, [](const Stray& stray) { return !stray.breaksDtd(); }) > 0)
        draft.setMarkup(address, std::move(kept), {});
}

} // namespace

Listing newListing()
{
    Header header;
    header[Part::DtdVersion] = currentDtdVersion;
    header[Part::SoftwareName] = softwareName;
    header[Part::SoftwareVersion] = ST26_VERSION;
    header[Part::ProductionDate] = today();
    header[Part::Total] = "0";
    header.titles.push_back({"", "en"});
    return {std::make_shared<const Header>(std::move(header))};
}

Sequence newSequence(Molecule molecule, Residues residues, std::string_view organism, std::string_view molType)
{
    const Position length = residues.size();
    return {
        std::to_string(length), moltypeOf(molecule), "PAT", {}, {sourceFeature(molecule, length, organism, molType)},
        std::move(residues)};
}

Sequence skippedSequence()
{
    return {"", "", "", {}, {}, "000"};
}

Qualifier newQualifier(Molecule molecule, std::string_view name)
{
    const QualifierSpec* spec = findQualifier(molecule, name);
    if (spec && spec->value == ValueKind::None)
        return {name};
    return {name, spec && spec->choices.size() == 1 ? spec->choices.front() : ""};
}

Feature newFeature(Molecule molecule, std::string_view key, std::string_view location)
{
    Feature feature{key, location};
    if (const KeySpec* spec = findKey(molecule, key)) {
        for (const QualifierSpec* qualifier : spec->mandatory)
            feature.qualifiers.push_back(newQualifier(molecule, qualifier->name));
    }
    return feature;
}

Address setQualifier(Draft& draft, const Address& feature, std::string_view name, Text value)
{
    const int index = draft.feature(feature).find(name);
    if (index < 0)
        return draft.insert(feature.qualifier(-1), Qualifier{name, std::move(value)}).at(Part::QualifierValue);
    draft.set(feature.qualifier(index), std::move(value));
    return feature.qualifier(index);
}

void removeQualifiers(Draft& draft, const Address& feature, std::string_view name)
{
    for (int index = 0; (index = draft.feature(feature).find(name)) >= 0;)
        draft.remove(feature.qualifier(index));
}

void setKey(Draft& draft, const Address& feature, std::string_view key)
{
    draft.set(feature.at(Part::Key), key);
    // A qualifier that came with the old key and was never filled in goes with it.
    const KeySpec* spec = findKey(moleculeOf(draft.sequence(feature.sequence)), key);
    for (int q = static_cast<int>(draft.feature(feature).qualifiers.size()) - 1; spec && q >= 0; --q) {
        const Qualifier& old = draft.qualifier(feature.qualifier(q));
        if (old == Qualifier{old.name, ""} && old.name != "replace" &&
            std::ranges::count(spec->qualifierNames(), old.name.view()) == 0)
            draft.remove(feature.qualifier(q));
    }
    for (Qualifier& qualifier : newFeature(moleculeOf(draft.sequence(feature.sequence)), key, "").qualifiers) {
        if (draft.feature(feature).find(qualifier.name.view()) < 0)
            draft.insert(feature.qualifier(-1), std::move(qualifier));
    }
}

Address ensureSource(Draft& draft, int sequence)
{
    const Sequence& current = draft.sequence(sequence);
    if (current.source() >= 0)
        return {Part::Feature, sequence, current.source()};
    return draft.insert({Part::Feature, sequence, 0},
                        sourceFeature(moleculeOf(current), current.residues.size(), "", ""));
}

void setOrganism(Draft& draft, int sequence, std::string_view organism)
{
    const Address source = ensureSource(draft, sequence);
    const Molecule molecule = moleculeOf(draft.sequence(sequence));
    const bool neutral =
        draft.feature(source).valueOf("mol_type") == neutralMolType(molecule, draft.sequence(sequence).organism());
    setQualifier(draft, source, "organism", organism);
    if (neutral)
        setQualifier(draft, source, "mol_type", neutralMolType(molecule, trim(organism)));
}

void setMolecule(Draft& draft, int sequence, Molecule molecule)
{
    if (draft.sequence(sequence).skipped()) {
        Sequence revived = newSequence(molecule, "");
        revived.markup = draft.sequence(sequence).markup;
        draft.replaceSequence(sequence, std::move(revived));
        return;
    }
    const bool otherAlphabet =
        (moleculeOf(draft.sequence(sequence)) == Molecule::Protein) != (molecule == Molecule::Protein);
    draft.set({Part::Moltype, sequence}, moltypeOf(molecule));
    if (otherAlphabet) {
        const std::string text = draft.sequence(sequence).residues.str();
        const std::string recased = molecule == Molecule::Protein ? uppered(text) : lowered(text);
        if (std::ranges::all_of(recased, [&](char c) { return isSymbol(molecule, c); }))
            draft.setResidues(sequence, recased);
    }

    const Address source = ensureSource(draft, sequence);
    const std::string molType(draft.feature(source).valueOf("mol_type"));
    if (moleculeOfMolType(molType) == molecule)
        return;
    const std::string sibling = molType.substr(0, molType.find(' ') + 1).append(moltypeOf(molecule));
    const auto allowed = molTypesOf(molecule);
    setQualifier(draft, source, "mol_type",
                 std::ranges::count(allowed, sibling) > 0
                     ? sibling
                     : neutralMolType(molecule, draft.sequence(sequence).organism()));
}

void declareHybrid(Draft& draft, int sequence)
{
    draft.set({Part::Moltype, sequence}, moltypeOf(Molecule::Dna));
    const Address source = ensureSource(draft, sequence);
    setQualifier(draft, source, "organism", syntheticConstruct);
    setQualifier(draft, source, "mol_type", neutralMolType(Molecule::Dna, syntheticConstruct));
}

namespace {

/// In the letter case of Annex I, if it is a key of that.
std::string_view keyAsListed(Molecule molecule, std::string_view typed)
{
    for (const KeySpec& key : keysOf(molecule)) {
        if (equalsIgnoringCase(key.name, trim(typed)))
            return key.name;
    }
    return typed;
}

} // namespace

void editValue(Draft& draft, const Address& address, std::string_view text)
{
    const Part part = address.part;
    const std::string value = storable(text);
    if (part == Part::Key)
        return setKey(draft, address, keyAsListed(moleculeOf(draft.sequence(address.sequence)), value));
    const bool flag = part == Part::QualifierValue && !newQualifier(moleculeOf(draft.sequence(address.sequence)),
                                                                    draft.qualifier(address).name.trimmed())
                                                           .value.present();
    const bool name = part == Part::Applicant || part == Part::Inventor;
    const std::string scriptBefore = name ? languageOfScript(draft.value(address).toQString()) : "";
    draft.set(address, value.empty() && (flag || mayBeAbsent(part)) ? Text() : Text(value));

    if (name) {
        const Address language{attributesOf(part).front()};
        // A language that the user has chosen stays.
        if (value.empty() || draft.value(language).blank() || draft.value(language).trimmed() == scriptBefore)
            draft.set(language, value.empty() ? Text() : Text(languageOfScript(toQString(value))));
    } else if (part == Part::NonEnglishValue && !value.empty() && draft.qualifier(address).id.blank()) {
        draft.set(address.at(Part::QualifierId), draft.newQualifierId());
    } else if (part == Part::QualifierName && draft.qualifier(address).value.blank()) {
        draft.set(address.at(Part::QualifierValue),
                  newQualifier(moleculeOf(draft.sequence(address.sequence)), value).value);
    }
}

void prepareForFiling(Draft& draft, std::string_view fileName)
{
    draft.set({Part::FileName}, storable(fileName));
    draft.set({Part::SoftwareName}, softwareName);
    draft.set({Part::SoftwareVersion}, ST26_VERSION);
    draft.set({Part::ProductionDate}, today());
    const Listing listing = draft.snapshot();
    draft.clearSpelling([](const SpellingFault&) { return true; }, {});
    removeComments(draft, {}, *listing.header->markup);
    for (int title = 0; title < std::ssize(listing.header->titles); ++title)
        removeComments(draft, {Part::Title, -1, -1, title}, *listing.header->titles[title].markup);
    for (int s = 0; s < listing.size(); ++s) {
        removeComments(draft, {Part::SequenceData, s}, *listing.sequence(s).markup);
        for (int f = 0; f < std::ssize(listing.sequence(s).features); ++f) {
            const Feature& feature = listing.sequence(s).features[f];
            removeComments(draft, {Part::Feature, s, f}, *feature.markup);
            for (int q = 0; q < std::ssize(feature.qualifiers); ++q)
                removeComments(draft, {Part::Qualifier, s, f, q}, *feature.qualifiers[q].markup);
        }
    }
}

} // namespace st26
