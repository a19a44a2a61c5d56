#include "core/edit/bulk.h"
#include "core/base/strings.h"
#include "core/edit/annotation.h"
#include "core/edit/marks.h"
#include "core/edit/number_ranges.h"
#include "core/edit/sequences.h"
#include "core/location/location.h"
#include "core/xml/escaping.h"

namespace st26 {

namespace {

using Kind = BulkEdit::Kind;

void require(bool given, Message request)
{
    if (!given)
        throw Failure(std::move(request));
}

void checkFields(const BulkEdit& edit)
{
    const Kind kind = edit.kind;
    if (kind <= Kind::MolType)
        require(!trim(edit.value).empty(), Message::tr("Give the new value."));
    if (kind == Kind::Moltype)
        require(parseMoltype(edit.value).has_value(), Message::tr("The type is DNA, RNA or AA."));
    if (kind >= Kind::AddFeature && kind <= Kind::SetQualifier)
        require(!edit.key.empty(), Message::tr("Choose a feature key."));
    if (kind >= Kind::AddQualifier && kind <= Kind::RemoveQualifier)
        require(!edit.qualifier.empty(), Message::tr("Choose a qualifier."));
    if (kind == Kind::MarkResidue)
        require(edit.find.size() == 1 && isLetter(edit.find[0]), Message::tr("Give the residue as one letter."));
    if (kind == Kind::ReplaceText)
        require(!edit.find.empty(), Message::tr("Give the text to find."));
    if ((kind == Kind::AddFeature || kind == Kind::ChangeFeature) && !edit.location.empty()) {
        if (const auto fault = parseLocation(edit.location).fault)
            throw Failure(fault->message);
    }
}

Text valueFor(Molecule molecule, const BulkEdit& edit)
{
    return edit.value.empty() ? newQualifier(molecule, edit.qualifier).value : Text(storable(edit.value));
}

void replaceText(Draft& draft, const Address& feature, const BulkEdit& edit)
{
    for (int q = 0; q < std::ssize(draft.feature(feature).qualifiers); ++q) {
        const std::string name = lowered(draft.qualifier(feature.qualifier(q)).name.trimmed());
        // Residues and SEQ ID NOs are not words: they change only if their qualifier is named.
        if (edit.qualifier.empty() ? name == "translation" || name == "protein_id" || name == "replace"
                                   : name != lowered(edit.qualifier))
            continue;
        for (const Part part : {Part::QualifierValue, Part::NonEnglishValue}) {
            if (const Text value = draft.value(feature.qualifier(q, part)); contains(value.view(), edit.find))
                draft.set(feature.qualifier(q, part), replaced(value.view(), edit.find, storable(edit.value)));
        }
    }
}

void changeFeature(Draft& draft, const Address& feature, Molecule molecule, const BulkEdit& edit)
{
    switch (edit.kind) {
    case Kind::ChangeFeature:
        if (!edit.value.empty())
            setKey(draft, feature, edit.value);
        if (!edit.location.empty())
            draft.set(feature.at(Part::Location), edit.location);
        break;
    case Kind::RemoveFeature:
        draft.remove(feature);
        break;
    case Kind::AddQualifier:
        draft.insert(feature.qualifier(-1), Qualifier{edit.qualifier, valueFor(molecule, edit)});
        break;
    case Kind::SetQualifier:
        setQualifier(draft, feature, edit.qualifier, valueFor(molecule, edit));
        break;
    case Kind::RemoveQualifier:
        removeQualifiers(draft, feature, edit.qualifier);
        break;
    default:
        replaceText(draft, feature, edit);
    }
}

void addFeature(Draft& draft, int sequence, Molecule molecule, const BulkEdit& edit)
{
    const KeySpec* spec = findKey(molecule, edit.key);
    if (!spec)
        return;
    const std::string whole = locationOf({0, draft.sequence(sequence).residues.size()});
    const Address added = draft.insert({Part::Feature, sequence},
                                       newFeature(molecule, spec->name, edit.location.empty() ? whole : edit.location));
    if (!edit.qualifier.empty())
        setQualifier(draft, added, edit.qualifier, valueFor(molecule, edit));
}

void changeSequence(Draft& draft, int sequence, const BulkEdit& edit)
{
    const Molecule molecule = moleculeOf(draft.sequence(sequence));
    const bool protein = molecule == Molecule::Protein;
    switch (edit.kind) {
    case Kind::Organism:
        return setOrganism(draft, sequence, storable(trim(edit.value)));
    case Kind::Moltype:
        return setMolecule(draft, sequence, *parseMoltype(edit.value));
    case Kind::MolType:
        if (std::ranges::count(molTypesOf(molecule), edit.value) > 0)
            setQualifier(draft, ensureSource(draft, sequence), "mol_type", edit.value);
        return;
    case Kind::AddFeature:
        return addFeature(draft, sequence, molecule, edit);
    case Kind::MarkResidue:
        // The case tells the alphabet: t is a base, T an amino acid.
        if (isUpper(edit.find[0]) == protein)
            markEvery(draft, sequence, edit.find[0], storable(edit.value));
        return;
    case Kind::Skip:
        return skipSequence(draft, sequence);
    default:
        for (int f = static_cast<int>(draft.sequence(sequence).features.size()) - 1; f >= 0; --f) {
            if (edit.key.empty() || draft.sequence(sequence).features[f].is(edit.key))
                changeFeature(draft, {Part::Feature, sequence, f}, molecule, edit);
        }
    }
}

} // namespace

void applyBulk(Draft& draft, const std::vector<int>& indexes, const BulkEdit& edit, const Progress& progress)
{
    checkFields(edit);
    if (edit.kind == Kind::Delete)
        return deleteSequences(draft, indexes);
    if (edit.kind == Kind::Move) {
        const std::vector<int> place = indexesOfRanges(draft.snapshot(), edit.value);
        return moveSequences(draft, indexes, place.empty() ? draft.size() : place.front());
    }
    for (std::size_t k = 0; k < indexes.size(); ++k) {
        if (progress && k % 256 == 0)
            progress(static_cast<double>(k) / static_cast<double>(indexes.size()));
        if (!draft.sequence(indexes[k]).skipped())
            changeSequence(draft, indexes[k], edit);
    }
}

} // namespace st26
