#include "core/edit/readings.h"
#include "core/base/strings.h"
#include "core/edit/annotation.h"
#include "core/edit/marks.h"
#include "core/edit/residue_edits.h"
#include "core/location/mapping.h"
#include <numeric>

namespace st26 {

namespace {

bool isSegment(const Feature& feature)
{
    return feature.is("misc_feature") && (feature.valueOf("note") == "DNA" || feature.valueOf("note") == "RNA");
}

/// Unless the sequence already says so.
void addFeature(Draft& draft, int sequence, Feature feature, Position offset)
{
    const auto location =
        afterChange(*parseLocation(feature.location.view()).location, {{}, offset, std::numeric_limits<int>::max()});
    feature.location = toString(*location);
    if (feature.valueOf("note") == "uracil" || feature.valueOf("note") == "thymine") {
        std::vector<Position> offsets(extentOf(*location).size());
        std::iota(offsets.begin(), offsets.end(), extentOf(*location).begin);
        for (const Feature& unusual : unusualBases(draft.sequence(sequence), offsets)) {
            feature.location = unusual.location;
            draft.insert({Part::Feature, sequence}, feature);
        }
    } else if (std::ranges::count(draft.sequence(sequence).features, feature) == 0) {
        draft.insert({Part::Feature, sequence}, std::move(feature));
    }
}

void takeType(Draft& draft, int sequence, const Reading& reading)
{
    if (moleculeOf(draft.sequence(sequence)) != reading.molecule) {
        setMolecule(draft, sequence, reading.molecule);
        draft.notify(Message::tr("The type was set to %1.").with(moltypeOf(reading.molecule)));
    }
    if (!reading.hybrid)
        return;
    if (const std::string_view organism = draft.sequence(sequence).organism();
        !organism.empty() && organism != syntheticConstruct)
        draft.notify(Message::tr("A molecule of DNA and RNA is a synthetic construct (¶55), so that replaces \"%1\".")
                         .with(organism));
    declareHybrid(draft, sequence);
}

} // namespace

Sequence sequenceOf(Reading reading, std::string_view organism)
{
    Sequence sequence = newSequence(reading.molecule, reading.residues, reading.hybrid ? syntheticConstruct : organism);
    sequence.features.insert(sequence.features.end(), std::move_iterator(reading.features.begin()),
                             std::move_iterator(reading.features.end()));
    return sequence;
}

void enterReading(Draft& draft, int sequence, Span span, const Reading& reading)
{
    const Position length = draft.sequence(sequence).residues.size();
    const Position size = std::ssize(reading.residues);
    for (const Piece& piece : reading.pieces) {
        const bool inside = (piece.residues == Span{0, 0} && span.begin > 0) ||
                            (piece.residues == Span{size, size} && span.end < length);
        if (inside)
            throw Failure(Message::tr("The text has a group on its end, which cannot stand inside the sequence."));
    }
    const bool whole = span.size() == length;
    replaceResidues(draft, sequence, span, reading.residues);
    if (whole)
        takeType(draft, sequence, reading);
    else if (!reading.hybrid && reading.molecule != moleculeOf(draft.sequence(sequence)))
        markResidues(draft, sequence, {span.begin, span.begin + size},
                     reading.molecule == Molecule::Rna ? Mark::RnaSegment : Mark::DnaSegment);
    for (const Feature& feature : reading.features) {
        const Span extent = extentOf(*parseLocation(feature.location.view()).location);
        const bool rna = feature.valueOf("note") == "RNA";
        if (whole || !isSegment(feature))
            addFeature(draft, sequence, feature, span.begin);
        else if (rna != (moleculeOf(draft.sequence(sequence)) == Molecule::Rna))
            markResidues(draft, sequence, {span.begin + extent.begin, span.begin + extent.end},
                         rna ? Mark::RnaSegment : Mark::DnaSegment);
    }
}

void respellAs(Draft& draft, int sequence, const Reading& reading, Position counted)
{
    const Position size = std::ssize(reading.residues);
    respellResidues(draft, sequence, reading.residues);
    const int source = draft.sequence(sequence).source();
    if (counted != size && parseCount(draft.sequence(sequence).length.trimmed()) == counted)
        draft.set({Part::Length, sequence}, std::to_string(size));
    if (counted != size && source >= 0 &&
        draft.sequence(sequence).features[source].location.trimmed() == locationOf({0, counted}))
        draft.set({Part::Location, sequence, source}, locationOf({0, size}));
    if (counted != size && draft.sequence(sequence).features.size() > 1)
        draft.notify(Message::tr(
            "The sequence now has %n residue(s). Its features have not moved: check their locations.", nullptr, size));
    takeType(draft, sequence, reading);
    for (const Feature& feature : reading.features)
        addFeature(draft, sequence, feature, 0);
}

} // namespace st26
