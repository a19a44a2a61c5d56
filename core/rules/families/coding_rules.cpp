#include "core/base/strings.h"
#include "core/edit/annotation.h"
#include "core/edit/codons.h"
#include "core/notation/parser.h"
#include "core/rules/rule.h"

namespace st26 {
namespace {

bool isPseudo(const FeatureFacts& cds)
{
    return cds.has("pseudo") || cds.has("pseudogene");
}

/// The stated translation, whatever its case and spacing. Empty if there is none, or it is not amino acids.
std::string statedProtein(const FeatureFacts& cds)
{
    const std::string_view value = cds.valueOf("translation");
    if (std::ranges::all_of(value, isUpper))
        return std::string(value);
    const Outcome outcome = readWritten(value, {.source = Context::Source::Listing, .molecule = Molecule::Protein});
    return outcome.reading && outcome.reading->literal && !outcome.reading->terminated &&
                   std::ranges::all_of(outcome.reading->residues, isUpper)
               ? outcome.reading->residues
               : "";
}

/// Nothing where the CDS need not, or for a fault that another rule reports cannot, be read.
std::optional<CodingRegion> regionToJudge(const FeatureFacts& cds)
{
    if (!cds.location || isPseudo(cds) || cds.has("exception") || uses(*cds.location, Location::Kind::Between))
        return std::nullopt;
    // A misspelt qualifier may be one that says how to read it.
    if (!std::ranges::all_of(cds.qualifiers, &QualifierFacts::spec))
        return std::nullopt;
    return cds.has("transl_except") ? codingRegionOf(*cds.node, cds.sequence->length).region
                                    : plainCodingRegionOf(*cds.node, *cds.location).region;
}

/// Constructs often end in two stops.
Translation withoutFinalStops(Translation translation)
{
    if (translation.finalStop)
        translation.protein.erase(translation.protein.find_last_not_of('*') + 1);
    return translation;
}

bool isReadable(const FeatureFacts& cds, const Translation& translation)
{
    return cds.sequence->census.clean || std::ranges::all_of(translation.bases, baseMask);
}

void retranslate(const FixSite& site)
{
    site.translator.translate(site.at);
}

Fix::Action relocate(const Location& location)
{
    return [text = Text(toString(location))](const FixSite& site) {
        site.draft.set(site.at.at(Part::Location), text);
        if (site.draft.feature(site.at).find("translation") >= 0)
            retranslate(site);
    };
}

void reportDifference(const FeatureFacts& cds, const CodingRegion& region, const Translation& actual,
                      const std::string& stated, Position at, Reporter& out)
{
    const Address address = cds.find("translation")->at();
    const auto index = static_cast<std::size_t>(at);
    const Span codon = region.spanOfCodon(at);
    const auto stop = actual.internalStop();
    if (index < stated.size() && index < actual.protein.size() && contains("UO", stated[index])) {
        out.error(
               address,
               Message::tr(
                   "The translation has %1 at residue %2. A transl_except must say that the codon at %3 codes for it.")
                   .with(stated[index], at + 1, locationOf(codon)))
            .cite("91")
            .over(codon)
            .review(Message::tr("Add the transl_except"),
                    [at, symbol = stated[index]](const FixSite& site) { markCodon(site.draft, site.at, at, symbol); });
    } else if (stop) {
        Finding& finding = out.error(address, Message::tr("The CDS has a stop at codon %1 (position %2), before its "
                                                          "end. Check its location, codon_start and genetic code.")
                                                  .with(*stop + 1, locationOf(region.spanOfCodon(*stop))))
                               .over(region.spanOfCodon(*stop));
        if (at == stop && index == stated.size())
            finding.review(Message::tr("End the CDS at that stop"), relocate(endingWithCodon(region, *stop)));
    } else {
        Finding& finding =
            out.error(
                   address,
                   index < std::min(stated.size(), actual.protein.size())
                       ? Message::tr("The translation has %1 at residue %2, but the codon at %3 codes for %4.")
                             .with(stated[index], at + 1, locationOf(codon), actual.protein[index])
                       : Message::tr(
                             "The translation has %n amino acid(s), but the CDS codes for %1. They part at residue %2.",
                             nullptr, std::ssize(stated))
                             .with(actual.protein.size(), at + 1))
                .over(codon);
        if (!actual.protein.empty() && cds.sequence->census.clean)
            finding.review(Message::tr("Translate the CDS again, and update its protein"), retranslate);
    }
}

void reportFrame(const FeatureFacts& cds, const CodingRegion& region, const Translation& actual, Reporter& out)
{
    const Address at = cds.at(Part::Location);
    if (const auto stop = actual.internalStop()) {
        out.warning(at, Message::tr("The CDS has a stop at codon %1 (position %2), before its end. Check its location, "
                                    "codon_start and genetic code.")
                            .with(*stop + 1, locationOf(region.spanOfCodon(*stop))))
            .over(region.spanOfCodon(*stop));
    } else if (actual.finalStop && std::ssize(actual.bases) / 3 > std::ssize(actual.protein) + 1) {
        out.warning(at, Message::tr("The CDS ends with more than one stop codon. It should end with the first."))
            .review(Message::tr("End the CDS at that stop"),
                    relocate(endingWithCodon(region, std::ssize(actual.protein))));
    } else if (!actual.finalStop && !region.segments.back().openAtEnd()) {
        const auto extended = extendedToStop(region, cds.sequence->residues);
        if (extended && actual.leftover == 0 && extentOf(*extended).size() == extentOf(*cds.location).size() + 3) {
            out.error(at, Message::tr("The stop codon follows the CDS, and must be part of it: the location is %1.")
                              .with(excerpt(toString(*extended))))
                .review(Message::tr("Extend it to the next stop: %1").with(excerpt(toString(*extended))),
                        relocate(*extended));
            return;
        }
        Finding& finding = out.warning(
            at, actual.leftover > 0
                    ? Message::tr("The CDS ends in the middle of a codon. It should end with its stop codon, or be "
                                  "marked as partial.")
                    : Message::tr(
                          "The CDS does not end with a stop codon. It should include one, or be marked as partial."));
        if (extended)
            finding.review(Message::tr("Extend it to the next stop: %1").with(excerpt(toString(*extended))),
                           relocate(*extended));
        std::vector<Segment> open = region.segments;
        (open.back().reverse ? open.back().openBelow : open.back().openAbove) = true;
        if (open.back().span.size() > 1)
            finding.write(Grade::Review, toString(locationOf(open)));
    }
}

/// Serves the rules translation and cds-frame, so that a CDS is translated once.
void checkTranslation(const FeatureFacts& cds, Reporter& out)
{
    const auto region = cds.key == "CDS" ? regionToJudge(cds) : std::nullopt;
    if (!region)
        return;
    const Translation actual = withoutFinalStops(translate(cds.sequence->residues, *region));
    if (!isReadable(cds, actual))
        return;
    const std::string stated =
        cds.valueOf("translation") == actual.protein && !actual.internalStop() ? "" : statedProtein(cds);
    if (const auto difference = stated.empty() ? std::nullopt : actual.firstDifference(stated)) {
        reportDifference(cds, *region, actual, stated, *difference, out);
        return;
    }
    static const Rule* const frameRule = findRule("cds-frame");
    out.rule = frameRule;
    reportFrame(cds, *region, actual, out);
}

void checkException(const QualifierFacts& qualifier, Reporter& out)
{
    const FeatureFacts& cds = *qualifier.feature;
    if (qualifier.name != "transl_except" || !qualifier.belongs || !cds.location)
        return;
    const auto exception = parseCodonException(qualifier.value);
    const auto region = plainCodingRegionOf(*cds.node, *cds.location).region;
    if (exception && contains(qualifier.value, "OTHER") && !cds.has("note"))
        out.error(qualifier.at(),
                  Message::tr("transl_except has the amino acid OTHER, so a note on the CDS must give its name."));
    if (!exception || !region || region->codonOf(*exception))
        return;
    const Span named = extentOf(exception->location);
    const Span whole = extentOf(*cds.location);
    out.error(qualifier.at(),
              named.begin < whole.begin || named.end > whole.end
                  ? Message::tr("transl_except names %1, which lies outside the CDS.")
                        .with(excerpt(toString(exception->location)))
                  : Message::tr("transl_except names %1, which is not one codon in the reading frame of the CDS.")
                        .with(excerpt(toString(exception->location))));
}

bool holdsProtein(const Sequence& protein, std::string_view translation)
{
    if (protein.residues.equals(translation))
        return true;
    // Its spelling is for residue-symbol to fault.
    const Outcome outcome = readListed(protein);
    return outcome.likeliest() && outcome.likeliest()->residues == translation;
}

/// True also where that cannot be told.
bool codesFor(const FeatureFacts& cds, const Sequence& protein)
{
    const auto region = regionToJudge(cds);
    const std::string residues = protein.residues.str();
    if (!region || !cds.sequence->census.clean || residues.empty() || !std::ranges::all_of(residues, isUpper))
        return true;
    const Translation actual = withoutFinalStops(translate(cds.sequence->residues, *region));
    return actual.internalStop() || !actual.firstDifference(residues);
}

void checkLinked(const FeatureFacts& cds, const QualifierFacts& id, const std::string& stated, Reporter& out)
{
    const ListingFacts& whole = cds.sequence->whole;
    const int index = whole.links.first(numberKey(parseCount(id.value).value_or(0)));
    const Sequence* protein = index < 0 ? nullptr : &whole.listing.sequence(index);
    const std::string_view organism = cds.sequence->node->organism();
    const bool trusted = !stated.empty() && !out.faulted(cds.at(), "translation");
    Message message;
    if (!protein)
        message = Message::tr("protein_id names SEQ ID NO %1, which the listing does not have.").with(id.value);
    else if (protein->skipped() || moleculeOf(*protein) != Molecule::Protein)
        message = Message::tr("protein_id names SEQ ID NO %1, which is not a protein.").with(id.value);
    else if (trusted && protein->residues.present() && !holdsProtein(*protein, stated))
        message =
            Message::tr("protein_id names SEQ ID NO %1, whose residues differ from the translation.").with(id.value);
    else if (!cds.has("translation") && !codesFor(cds, *protein))
        message = Message::tr("protein_id names SEQ ID NO %1, which is not the protein that the CDS codes for.")
                      .with(id.value);

    if (!message.empty()) {
        Finding& finding = out.error(id.at(), std::move(message));
        if (trusted)
            finding.review(Message::tr("Link the protein, appending it if need be"),
                           [](const FixSite& site) { site.translator.link(site.at); });
        else if (protein && !cds.has("translation") && proteinOf(*cds.sequence->node, *cds.node).protein)
            finding.review(Message::tr("Link the protein, appending it if need be"), retranslate);
    } else if (!organism.empty() && !protein->organism().empty() && protein->organism() != organism) {
        Finding& finding = out.error(
            id.at(),
            Message::tr("The protein, SEQ ID NO %1, has the organism \"%2\". It must have that of its CDS, \"%3\".")
                .with(id.value, excerpt(protein->organism()), excerpt(organism)));
        if (trusted)
            finding.review(Message::tr("Give the protein the organism of its CDS"),
                           [](const FixSite& site) { site.translator.matchOrganism(site.at); });
    }
}

void checkProteinId(const FeatureFacts& cds, Reporter& out)
{
    if (cds.key != "CDS")
        return;
    const std::string stated = statedProtein(cds);
    if (const QualifierFacts* id = cds.find("protein_id")) {
        if (parseCount(id->value) > 0)
            checkLinked(cds, *id, stated, out);
    } else if (isListable(Molecule::Protein, stated) && !isPseudo(cds) &&
               std::ranges::all_of(cds.qualifiers, &QualifierFacts::spec)) {
        const bool trusted = !out.faulted(cds.at(), "translation");
        Finding& finding = out.error(
            cds.at(Part::Key),
            Message::tr("The translation must also be listed as a protein, whose SEQ ID NO is given in protein_id."));
        if (trusted)
            finding.review(Message::tr("Link the protein, appending it if need be"),
                           [](const FixSite& site) { site.translator.link(site.at); });
    }
}

} // namespace

RuleFamily codingRules()
{
    return {
        Message::tr("Coding sequences"),
        {{.id = "translation",
          .paragraphs = {"90", "91"},
          .explanation = Message::tr(
              "A translation must be what the CDS codes for, under its genetic code, codon_start and "
              "transl_except, with no stop before the end. A CDS with an exception qualifier is not judged."),
          .remedy = Message::tr("Review: the CDS is translated again, ended at its stop, or given a transl_except."),
          .feature = checkTranslation},
         {.id = "cds-frame",
          .paragraphs = {"89"},
          .explanation =
              Message::tr("A CDS must include the stop codon that follows it (error). Where none follows, it may be a "
                          "fragment or part of a fusion, "
                          "and should be marked as partial; it should have no stop before its last codon (warning)."),
          .remedy = Message::tr("Review: the CDS is extended to the next stop, or marked as partial.")},
         {.id = "transl-except",
          .paragraphs = {"Annex I 6.77", "91"},
          .explanation = Message::tr("A transl_except names one codon of its CDS, or the one or two last bases of a "
                                     "stop. For OTHER, a note names the amino acid."),
          .qualifier = checkException},
         {.id = "protein-id",
          .paragraphs = {"92"},
          .explanation =
              Message::tr("A translation of four or more defined amino acids is also listed as a protein of the same "
                          "organism, and protein_id gives its SEQ ID NO."),
          .remedy = Message::tr("Review: an identical protein is linked, or a new one appended. No number moves."),
          .feature = checkProteinId}}};
}

} // namespace st26
