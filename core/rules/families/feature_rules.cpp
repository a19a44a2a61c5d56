#include "core/base/strings.h"
#include "core/edit/annotation.h"
#include "core/rules/families/location_faults.h"
#include "core/rules/strays.h"

namespace st26 {
namespace {

void checkSource(const SequenceFacts& sequence, Reporter& out)
{
    if (!sequence.disclosed)
        return;
    if (!sequence.source) {
        // A feature with a missing or misspelt key may be it.
        const auto unnamed = [&](const FeatureFacts& feature) { return !feature.spec && feature.has("organism"); };
        if (!sequence.strayed(Part::Key) && std::ranges::none_of(sequence.features, unnamed))
            out.error(sequence.at(Part::FeatureTable),
                      Message::tr(
                          "The sequence has no source feature, which names its organism and its kind of molecule."))
                .review(Message::tr("Add a source feature, for you to give the organism"),
                        [](const FixSite& site) { ensureSource(site.draft, site.at.sequence); });
        return;
    }
    for (const FeatureFacts& feature : sequence.features) {
        if (feature.key == "source" && &feature != sequence.source)
            out.error(
                   feature.at(),
                   Message::tr("A sequence may have only one source feature. Describe the origin of a part in a note."))
                .review(Message::tr("Turn it into a note on the same residues"),
                        [protein = sequence.protein()](const FixSite& site) {
                            const Feature old = site.draft.feature(site.at);
                            std::string note = "source";
                            for (const Qualifier& qualifier : old.qualifiers)
                                note += "; " + summaryOf(qualifier);
                            site.draft.remove(site.at);
                            site.draft.insert(
                                site.at, notedFeature(protein ? "REGION" : "misc_feature", old.location.view(), note));
                        });
    }
    const auto& location = sequence.source->parsed.location;
    const bool whole =
        location && location->kind <= Location::Kind::Range && extentOf(*location) == Span{0, sequence.length};
    if (location && !whole && !sequence.source->parsed.fault && sequence.length > 0)
        out.error(sequence.source->at(Part::Location),
                  Message::tr("The source feature is at %1. It must cover the whole sequence, %2.")
                      .with(excerpt(sequence.source->node->location.view()), locationOf({0, sequence.length})))
            .write(Grade::Review, locationOf({0, sequence.length}));
}

void checkKey(const FeatureFacts& feature, Reporter& out)
{
    const std::string_view key = feature.node->key.trimmed();
    const SequenceFacts& sequence = *feature.sequence;
    const Address at = feature.at(Part::Key);
    if (feature.legacy || !feature.node->key.present())
        return;
    if (feature.spec) {
        if (key != feature.key)
            out.error(at, Message::tr("The feature key \"%1\" is written \"%2\".").with(key, feature.key))
                .write(Grade::Safe, feature.key);
        else if (feature.spec->dnaOnly && sequence.molecule == Molecule::Rna)
            out.warning(at, Message::tr("%1 is meant for DNA, but this sequence is RNA.").with(key));
        return;
    }
    const std::string_view general = sequence.protein() ? "REGION" : "misc_feature";
    const std::string_view similar = nearest(key, keyNamesOf(sequence.molecule));
    if (key.empty()) {
        out.error(at, Message::tr("Choose a key for this feature."));
    } else if (!similar.empty()) {
        out.error(at, Message::tr("\"%1\" is not a feature key for %2. The nearest is %3.")
                          .with(excerpt(key), moltypeOf(sequence.molecule), similar))
            .write(Grade::Review, similar);
    } else {
        out.error(at, Message::tr("\"%1\" is not a feature key for %2. Choose one from Annex I; %3 fits anything.")
                          .with(excerpt(key), moltypeOf(sequence.molecule), general))
            .review(Message::tr("Write %1, and keep \"%2\" in a note").with(general, excerpt(key)),
                    [general, old = Text(key)](const FixSite& site) {
                        site.draft.set(site.at, general);
                        site.draft.insert(site.at.qualifier(-1), Qualifier{"note", old});
                    });
    }
}

void checkLegacyKey(const FeatureFacts& feature, Reporter& out)
{
    const LegacyKey* legacy = feature.legacy;
    if (!legacy)
        return;
    out.error(feature.at(Part::Key), Message::tr("The key %1 is from an earlier version of the standard. It is now %2.")
                                         .with(legacy->name, legacy->successor))
        .fix(legacy->exact ? Grade::Safe : Grade::Review,
             legacy->qualifier.empty()
                 ? Message::tr("Write \"%1\"").with(legacy->successor)
                 : Message::tr("Write %1 with %2 \"%3\"").with(legacy->successor, legacy->qualifier, legacy->value),
             [legacy](const FixSite& site) {
                 site.draft.set(site.at, legacy->successor);
                 if (!legacy->qualifier.empty() &&
                     site.draft.feature(site.at).valueOf(legacy->qualifier) != legacy->value)
                     site.draft.insert(site.at.qualifier(-1), Qualifier{legacy->qualifier, legacy->value});
                 if (legacy->value == "other" && site.draft.feature(site.at).find("note") < 0)
                     site.draft.insert(site.at.qualifier(-1), Qualifier{"note", legacy->name});
             });
}

void checkLegacyQualifier(const QualifierFacts& qualifier, Reporter& out)
{
    if (!qualifier.belongs)
        return;
    if (qualifier.hasLegacyName())
        out.error(qualifier.at(Part::QualifierName),
                  Message::tr("The qualifier %1 is from an earlier version of the standard. It is now %2.")
                      .with(qualifier.node->name.trimmed(), qualifier.name))
            .cite("73")
            .write(Grade::Safe, qualifier.name);
    if (const auto successor = successorOfValue(qualifier.name, qualifier.value))
        out.error(qualifier.at(), Message::tr("%1 \"%2\" is from an earlier version of the standard. It is now \"%3\".")
                                      .with(qualifier.name, qualifier.value, *successor))
            .cite("73")
            .write(Grade::Safe, *successor);
}

bool hasNote(const FeatureFacts& feature)
{
    // An empty note is a fault of its own.
    return feature.has("note") || strayHolds(*feature.node->markup, Part::QualifierName);
}

/// The offset of the first residue of the feature that `fits` refuses.
template <class Predicate>
std::optional<Position> firstMisfit(const FeatureFacts& feature, const Predicate& fits)
{
    for (const Segment& segment : segmentsOf(*feature.location)) {
        for (Position at = segment.span.begin; at < segment.span.end; ++at) {
            const char symbol = feature.sequence->residues.at(at);
            if (!fits(segment.reverse ? complementOf(symbol) : symbol))
                return at;
        }
    }
    return std::nullopt;
}

void checkModifiedBase(const FeatureFacts& feature, Reporter& out)
{
    const QualifierFacts* base = feature.key == "modified_base" ? feature.find("mod_base") : nullptr;
    if (!base)
        return;
    if (base->value == "OTHER" && !hasNote(feature))
        out.error(base->at(),
                  Message::tr("mod_base is OTHER, so a note must give the full name of the modified nucleotide."));
    unsigned parents = 0;
    for (const char parent : parentBasesOf(base->value))
        parents |= baseMask(parent);
    if (parents == 0 || !feature.location)
        return;
    if (const auto at = firstMisfit(feature, [&](char c) { return baseMask(c) == 0 || (baseMask(c) & parents) != 0; }))
        out.warning(base->at(), Message::tr("%1 is a modified \"%2\", but position %3 has \"%4\".")
                                    .with(base->value, parentBasesOf(base->value).front(), *at + 1,
                                          feature.sequence->residues.at(*at)))
            .cite("16")
            .over({*at, *at + 1});
}

void checkVariant(const FeatureFacts& feature, Reporter& out)
{
    if ((feature.key == "variation" || feature.key == "misc_difference") && !feature.has("replace") &&
        !hasNote(feature))
        out.error(feature.at(Part::Key),
                  Message::tr("%1 must say what differs. Add a replace or a note.").with(feature.key));
    else if ((feature.key == "VARIANT" || feature.key == "VAR_SEQ") && !hasNote(feature))
        out.error(feature.at(Part::Key), Message::tr("%1 must say what differs. Add a note.").with(feature.key));
}

/// DNA or RNA, if a note says no more than that the residues are that. "Binds RNA" says something else.
std::optional<Molecule> segmentKindOf(const FeatureFacts& feature)
{
    if (feature.key != "misc_feature" || !feature.location)
        return std::nullopt;
    for (const QualifierFacts& note : feature.qualifiers) {
        if (note.name != "note" || note.value.size() < 3 || note.value.size() > 20)
            continue;
        const auto kind = parseMoltype(note.value.substr(0, 3));
        const std::string rest = lowered(note.value.substr(3));
        constexpr auto endings =
            std::to_array<std::string_view>({"", " segment", " region", " portion", " part", " residue", " residues",
                                             " nucleotide", " nucleotides", " bases"});
        if (kind && kind != Molecule::Protein && std::ranges::find(endings, rest) != endings.end())
            return kind;
    }
    return std::nullopt;
}

void checkHybrid(const SequenceFacts& sequence, Reporter& out)
{
    if (sequence.features.size() < 3 || sequence.protein() || !sequence.source)
        return;
    std::vector<Span> spans;
    std::array<bool, 2> seen{};
    for (const FeatureFacts& feature : sequence.features) {
        if (const auto kind = segmentKindOf(feature)) {
            seen[kind == Molecule::Rna ? 1 : 0] = true;
            std::ranges::transform(segmentsOf(*feature.location), std::back_inserter(spans), &Segment::span);
        }
    }
    if (!seen[0] || !seen[1])
        return;
    if (sequence.molecule != Molecule::Dna ||
        !equalsIgnoringCase(sequence.source->valueOf("organism"), syntheticConstruct))
        out.error(sequence.at(Part::Moltype),
                  Message::tr("A molecule with DNA and RNA segments must have the type DNA, the organism \"synthetic "
                              "construct\" and mol_type \"other DNA\"."))
            .review(Message::tr("Set all three"),
                    [](const FixSite& site) { declareHybrid(site.draft, site.at.sequence); });
    spans.push_back({sequence.length, sequence.length});
    std::ranges::sort(spans, {}, &Span::begin);
    Position covered = 0;
    for (const Span span : spans) {
        if (span.begin > covered) {
            out.warning(sequence.at(Part::Residues), Message::tr("No feature says whether residues %1 are DNA or RNA.")
                                                         .with(locationOf({covered, span.begin})))
                .over({covered, span.begin});
            return;
        }
        covered = std::max(covered, span.end);
    }
}

void checkSite(const FeatureFacts& feature, Reporter& out)
{
    const SequenceFacts& sequence = *feature.sequence;
    if (!sequence.protein() || !feature.location)
        return;
    const Location& location = *feature.location;
    const Address at = feature.at(Part::Location);
    const auto symbolAt = [&](Position number) { return toUpper(sequence.residues.at(number - 1)); };
    if (feature.key == "DISULFID") {
        const Position number = contains("CUX", symbolAt(location.first)) ? location.last : location.first;
        if (!contains("CUX", symbolAt(number)))
            out.warning(at, Message::tr("A disulfide bond joins cysteines (C), but position %1 has %2.")
                                .with(number, symbolAt(number)))
                .over({number - 1, number});
    } else if (feature.key == "INIT_MET" && location.last != 1) {
        out.warning(at, Message::tr("INIT_MET marks the first residue, so its location should be 1."))
            .cite("Annex I 7.14");
    } else if (feature.key == "NON_STD") {
        if (const auto offset = firstMisfit(feature, [](char c) { return contains("UOX", toUpper(c)); }))
            out.warning(at, Message::tr("NON_STD marks selenocysteine (U) or pyrrolysine (O), but position %1 has %2.")
                                .with(*offset + 1, symbolAt(*offset + 1)))
                .cite("Annex I 7.21")
                .over({*offset, *offset + 1});
    } else if (feature.key == "NON_TER" && location.first != 1 && location.last != sequence.length) {
        out.warning(at, Message::tr("NON_TER marks an end of the sequence, so its location should be 1 or %1.")
                            .with(sequence.length))
            .cite("Annex I 7.22");
    }
}

} // namespace

RuleFamily featureRules()
{
    return {
        Message::tr("Features"),
        {{.id = "source",
          .paragraphs = {"63", "60"},
          .explanation =
              Message::tr("Each sequence that is not skipped has exactly one source feature, which covers all of it."),
          .remedy = Message::tr("Review: a source is added or stretched; a second one becomes a note."),
          .sequence = checkSource},
         {.id = "feature-key",
          .paragraphs = {"62"},
          .explanation = Message::tr("A key must be one that Annex I lists for this kind of sequence (error). A key "
                                     "for DNA only is doubtful on RNA (warning)."),
          .remedy =
              Message::tr("Safe: letter case is corrected. Review: the nearest key, or a general one with a note."),
          .feature = checkKey},
         {.id = "legacy-name",
          .paragraphs = {"62", "73"},
          .explanation = Message::tr("Version 1.7 of the standard renamed some keys, qualifiers and values. Other "
                                     "rules read an old name as its successor."),
          .remedy = Message::tr("Safe where the successor means the same; otherwise review."),
          .feature = checkLegacyKey,
          .qualifier = checkLegacyQualifier},
         {.id = "location-syntax",
          .paragraphs = {"66", "64", "65", "67", "68", "69", "22", "34"},
          .explanation = Message::tr(
              "A location is a position (5), a range from low to high (5..20), or a site between neighbours (5^6). "
              "Nucleotides may also use join, order and complement; proteins may use neither those nor ^."),
          .remedy =
              Message::tr("Safe: another spelling of the same residues, such as 5 for 5..5. Anything else is review."),
          .feature = checkLocationSyntax},
         {.id = "location-range",
          .paragraphs = {"65", "66"},
          .explanation = Message::tr(
              "Every position lies between 1 and the length of the sequence, also in a qualifier such as anticodon."),
          .feature = checkLocationRange,
          .qualifier = checkQualifierRange},
         {.id = "modified-base",
          .paragraphs = {"17", "16", "18", "19"},
          .explanation = Message::tr(
              "A modified nucleotide outside Annex I table 2 is OTHER, with its full name in a note (error). "
              "An abbreviation should stand on the base that it modifies (warning)."),
          .feature = checkModifiedBase},
         {.id = "variant",
          .paragraphs = {"96", "97"},
          .explanation = Message::tr(
              "A variant must say what differs: in replace or a note for nucleotides, in a note for amino acids."),
          .feature = checkVariant},
         {.id = "hybrid",
          .paragraphs = {"55"},
          .explanation = Message::tr(
              "A molecule whose notes mark segments as DNA and as RNA is listed as DNA, synthetic construct, "
              "other DNA (error). Every residue should be in a segment (warning)."),
          .remedy = Message::tr("Review: type, organism and mol_type are set."),
          .sequence = checkHybrid},
         {.id = "feature-site",
          .paragraphs = {"Annex I 7.10", "Annex I 7.14", "Annex I 7.21", "Annex I 7.22"},
          .explanation = Message::tr("DISULFID belongs on cysteines, INIT_MET on position 1, NON_STD on U or O, and "
                                     "NON_TER on an end (warning)."),
          .feature = checkSite}}};
}

} // namespace st26
