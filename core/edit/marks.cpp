#include "core/edit/marks.h"
#include "core/base/strings.h"
#include "core/edit/annotation.h"
#include "core/edit/residue_edits.h"
#include "core/genetics/alphabet.h"
#include "core/location/location.h"

namespace st26 {

namespace {

Feature modification(Molecule molecule, Span span, std::string_view text, std::string_view proteinKey = "SITE")
{
    if (text.empty())
        throw Failure(Message::tr("Name the modification."));
    return molecule == Molecule::Protein ? notedFeature(proteinKey, locationOf(span), text)
                                         : modifiedBase(locationOf(span), text);
}

void markDAminoAcids(Draft& draft, int sequence, Span span)
{
    const std::string residues = draft.sequence(sequence).residues.slice(span);
    if (residues.find_first_not_of('G') == std::string::npos)
        throw Failure(Message::tr("Glycine has no D form."));
    for (Position at = span.begin; at < span.end; ++at) {
        const char symbol = residues[at - span.begin];
        if (aminoAcidName(symbol).empty())
            throw Failure(
                Message::tr(
                    "Residue %1 is %2, which names no one amino acid. Mark it as modified and give its full name.")
                    .with(at + 1, symbol));
        if (symbol != 'G')
            draft.insert({Part::Feature, sequence},
                         notedFeature("SITE", locationOf({at, at + 1}), "D-" + std::string(aminoAcidName(symbol))));
    }
}

Feature variant(Molecule molecule, Span span, Mark mark, std::string_view text)
{
    if (molecule == Molecule::Protein) {
        if (text.empty())
            throw Failure(Message::tr("Describe the variant."));
        return notedFeature(mark == Mark::SpliceVariant ? "VAR_SEQ" : "VARIANT", locationOf(span), text);
    }
    const std::string_view key = mark == Mark::ArtificialVariant ? "misc_difference" : "variation";
    if (!std::ranges::all_of(text, baseMask))
        return notedFeature(key, locationOf(span), text);
    return {key, locationOf(span), {{"replace", replaced(lowered(text), "u", "t")}}};
}

/// The residues of a feature that says nothing but that they are DNA or RNA.
std::optional<Span> segmentOf(const Feature& feature, Position length)
{
    if (!feature.is("misc_feature") || feature.qualifiers.size() != 1 ||
        (feature.valueOf("note") != "DNA" && feature.valueOf("note") != "RNA"))
        return std::nullopt;
    const auto location = usableLocation(feature.location.trimmed(), false, length);
    return location && location->kind <= Location::Kind::Range ? std::optional(extentOf(*location)) : std::nullopt;
}

/// ¶55 wants every segment described, so the rest of the sequence is described as what it was.
void markSegment(Draft& draft, int sequence, Span span, bool rna)
{
    const auto before = std::make_shared<const Sequence>(draft.sequence(sequence));
    const Position length = before->residues.size();
    std::vector<bool> isRna(length, moleculeOf(*before) == Molecule::Rna);
    for (const Feature& feature : before->features) {
        if (const auto segment = segmentOf(feature, length))
            std::fill(isRna.begin() + segment->begin, isRna.begin() + segment->end, feature.valueOf("note") == "RNA");
    }
    std::fill(isRna.begin() + span.begin, isRna.begin() + span.end, rna);
    if (std::find(isRna.begin(), isRna.end(), !rna) == isRna.end())
        throw Failure(Message::tr("The whole sequence would be %1. Set its type instead.").with(rna ? "RNA" : "DNA"));

    std::vector<std::pair<Span, std::string_view>> wanted;
    for (Position at = 0; at < length; at = wanted.back().first.end)
        wanted.emplace_back(Span{at, std::find(isRna.begin() + at, isRna.end(), !isRna[at]) - isRna.begin()},
                            isRna[at] ? "RNA" : "DNA");
    for (int f = static_cast<int>(before->features.size()) - 1; f >= 0; --f) {
        const auto segment = segmentOf(before->features[f], length);
        if (segment && std::erase(wanted, std::pair(*segment, before->features[f].valueOf("note"))) == 0)
            draft.remove({Part::Feature, sequence, f});
    }
    for (const auto& [segment, kind] : wanted)
        draft.insert({Part::Feature, sequence}, notedFeature("misc_feature", locationOf(segment), kind));
    if (const std::string_view organism = before->organism(); !organism.empty() && organism != syntheticConstruct)
        draft.notify(Message::tr("A molecule of DNA and RNA is a synthetic construct (¶55), so that replaces \"%1\".")
                         .with(organism));
    declareHybrid(draft, sequence);
}

} // namespace

void markResidues(Draft& draft, int sequence, Span span, Mark mark, std::string_view text)
{
    if (span.empty() || span.begin < 0 || span.end > draft.sequence(sequence).residues.size())
        throw Failure(Message::tr("Select the residues first."));
    const Molecule molecule = moleculeOf(draft.sequence(sequence));
    const Address end{Part::Feature, sequence};
    text = trim(text);
    switch (mark) {
    case Mark::Modified:
    case Mark::PostTranslational:
        draft.insert(end, modification(molecule, span, text, mark == Mark::Modified ? "SITE" : "MOD_RES"));
        break;
    case Mark::DAminoAcid:
        markDAminoAcids(draft, sequence, span);
        break;
    case Mark::Unknown:
        replaceResidues(draft, sequence, span, std::string(span.size(), unknownSymbol(molecule)));
        draft.insert(end, notedFeature(molecule == Molecule::Protein ? "UNSURE" : "unsure", locationOf(span), text));
        break;
    case Mark::Variant:
    case Mark::ArtificialVariant:
    case Mark::SpliceVariant:
        draft.insert(end, variant(molecule, span, mark, text));
        break;
    case Mark::DnaSegment:
    case Mark::RnaSegment:
        markSegment(draft, sequence, span, mark == Mark::RnaSegment);
        break;
    }
}

void markEvery(Draft& draft, int sequence, char symbol, std::string_view name)
{
    const Molecule molecule = moleculeOf(draft.sequence(sequence));
    if (molecule == Molecule::Protein)
        symbol = toUpper(symbol);
    else
        symbol = toLower(symbol) == 'u' ? 't' : toLower(symbol);
    std::string residues = draft.sequence(sequence).residues.str();
    Feature mark = modification(molecule, {}, trim(name));
    const auto saysTheSame = [&](const Feature& other) {
        return other.key == mark.key && other.valueOf("mod_base") == mark.valueOf("mod_base") &&
               other.valueOf("note") == mark.valueOf("note");
    };
    for (const Feature& feature : draft.sequence(sequence).features) {
        const auto location = saysTheSame(feature) ? usableLocation(feature.location.trimmed(),
                                                                    molecule == Molecule::Protein, std::ssize(residues))
                                                   : std::nullopt;
        for (const Segment& segment : location ? segmentsOf(*location) : std::vector<Segment>())
            std::fill_n(residues.begin() + segment.span.begin, segment.span.size(), ' ');
    }
    for (std::size_t at = residues.find(symbol); at != std::string::npos;) {
        const std::size_t end = std::min(residues.find_first_not_of(symbol, at), residues.size());
        mark.location = locationOf({static_cast<Position>(at), static_cast<Position>(end)});
        draft.insert({Part::Feature, sequence}, mark);
        at = residues.find(symbol, end);
    }
}

} // namespace st26
