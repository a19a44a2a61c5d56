#include "core/base/strings.h"
#include "core/edit/annotation.h"
#include "core/edit/sequences.h"
#include "core/rules/families/organism_faults.h"
#include "core/rules/rule.h"

namespace st26 {
namespace {

constexpr std::int64_t longestFreeText = 1000;

void checkLength(const QualifierFacts& qualifier, Reporter& out)
{
    for (const Part part : {Part::QualifierValue, Part::NonEnglishValue}) {
        const std::string_view text =
            part == Part::QualifierValue ? qualifier.value : qualifier.node->nonEnglish.trimmed();
        if (std::ssize(text) <= longestFreeText || qualifier.name == "translation")
            continue;
        const auto characters =
            std::ranges::count_if(text, [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) != 0x80; });
        if (characters > longestFreeText)
            out.error(qualifier.at(part), Message::tr("%1 has %2 characters. At most 1000 are allowed.")
                                              .with(qualifier.node->name.trimmed(), characters));
    }
}

void checkLanguageCode(const ListingFacts& whole, Reporter& out)
{
    const std::string_view code = whole.header()[Part::NonEnglishLanguage].trimmed();
    const bool used = whole.links.first(nonEnglishKey()) >= 0;
    const Address at{Part::NonEnglishLanguage};
    if (equalsIgnoringCase(code, "en")) {
        Finding& finding =
            out.error(at, Message::tr("The non-English free text language cannot be English.")).cite("43");
        if (!used)
            finding.remove(Grade::Review);
    } else if (used && code.empty()) {
        out.error(at,
                  Message::tr("The listing has non-English free text. State its language in the general information."))
            .cite("43");
    } else if (!used && !code.empty()) {
        out.add(whole.options.profile == Profile::Us ? Severity::Error : Severity::Warning, at,
                Message::tr("The non-English free text language is \"%1\", but no qualifier has a non-English value.")
                    .with(excerpt(code)))
            .remove(Grade::Review);
    }
}

void checkLanguage(const QualifierFacts& qualifier, Reporter& out)
{
    const Text& other = qualifier.node->nonEnglish;
    if (!other.present() || !qualifier.belongs)
        return;
    const Address at = qualifier.at(Part::NonEnglishValue);
    if (other.blank())
        out.error(at, Message::tr("The non-English value of %1 is empty. Give it or remove it.").with(qualifier.name))
            .remove(Grade::Safe);
    else if (!qualifier.spec->languageDependent)
        out.error(at, Message::tr("%1 does not depend on language, so it cannot have the non-English value \"%2\".")
                          .with(qualifier.name, excerpt(other.view())))
            .remove(Grade::Review);
    else if (qualifier.value.empty())
        out.add(qualifier.feature->sequence->whole.options.profile == Profile::Us ? Severity::Error : Severity::Warning,
                qualifier.at(),
                Message::tr("%1 \"%2\" has no English value. Many offices require one.")
                    .with(qualifier.name, excerpt(other.view())));
}

bool isXmlName(std::string_view id)
{
    const auto starts = [](char c) { return isLetter(c) || c == '_' || c == ':' || !isAscii(c); };
    return !id.empty() && starts(id.front()) &&
           std::ranges::all_of(id, [&](char c) { return starts(c) || isDigit(c) || c == '-' || c == '.'; });
}

void checkId(const QualifierFacts& qualifier, bool repeated, Reporter& out)
{
    const std::string_view id = qualifier.node->id.trimmed();
    const Address at = qualifier.at(Part::QualifierId);
    const bool wanted = !qualifier.belongs || qualifier.spec->languageDependent;
    const bool wellFormed = id.starts_with('q') && parseCount(id.substr(1)) > 0;
    if (wellFormed && !repeated) {
        if (!wanted)
            out.warning(at, Message::tr("%1 does not depend on language, so it needs no id.").with(qualifier.name))
                .remove(Grade::Safe);
        return;
    }
    Finding& finding =
        out.error(at,
                  repeated
                      ? Message::tr("The qualifier id \"%1\" is used more than once.").with(excerpt(id))
                      : Message::tr("The qualifier id \"%1\" must be q and a number, such as q1.").with(excerpt(id)))
            .againstDtd(repeated || !isXmlName(id));
    if (wanted)
        finding.safe(Message::tr("Give it an unused id"),
                     [](const FixSite& site) { site.draft.set(site.at, site.draft.newQualifierId()); });
    else
        finding.remove(Grade::Safe);
}

void checkIds(const SequenceFacts& sequence, Reporter& out)
{
    std::vector<const QualifierFacts*> holders;
    for (const FeatureFacts& feature : sequence.features) {
        for (const QualifierFacts& qualifier : feature.qualifiers) {
            if (qualifier.node->id.present())
                holders.push_back(&qualifier);
        }
    }
    const auto idOf = [](const QualifierFacts* qualifier) { return qualifier->node->id.trimmed(); };
    std::ranges::sort(holders, {},
                      [&](const QualifierFacts* qualifier) { return std::pair(idOf(qualifier), qualifier); });
    for (std::size_t i = 0; i < holders.size(); ++i) {
        const std::string_view id = idOf(holders[i]);
        checkId(*holders[i],
                (i > 0 && idOf(holders[i - 1]) == id) ||
                    sequence.whole.links.first(qualifierIdKey(id)) != sequence.index,
                out);
    }
}

void checkEmbeddedPeptide(const QualifierFacts& note, Reporter& out)
{
    const std::string_view peptide = embeddedPeptide(note.value);
    if (!peptide.empty() && note.feature->sequence->whole.links.first(peptideKey(peptide)) < 0)
        out.warning(note.at(),
                    Message::tr("\"%1\" in %2 is long enough to be listed, so it needs a SEQ ID NO of its own.")
                        .with(excerpt(peptide), note.name))
            .cite("100")
            .review(Message::tr("Append it as a sequence"), [residues = Text(peptide)](const FixSite& site) {
                appendSequence(site.draft, newSequence(Molecule::Protein, residues.view(),
                                                       std::string(site.draft.sequence(site.at.sequence).organism())));
            });
}

void checkEmbedded(const QualifierFacts& qualifier, Reporter& out)
{
    if (qualifier.name == "note" && (qualifier.feature->key == "VARIANT" || qualifier.feature->key == "VAR_SEQ"))
        return checkEmbeddedPeptide(qualifier, out);
    if (!qualifier.belongs ||
        (qualifier.name != "replace" && qualifier.name != "PCR_primers" && qualifier.name != "rpt_unit_seq"))
        return;
    const SequenceFacts& sequence = *qualifier.feature->sequence;
    for (const std::string& bases : embeddedSequences(qualifier.name, qualifier.value)) {
        if (sequence.whole.links.first(nucleotidesKey(bases)) >= 0)
            continue;
        const bool natural = qualifier.feature->key == "variation" || qualifier.name == "rpt_unit_seq";
        out.error(qualifier.at(),
                  Message::tr("\"%1\" in %2 is long enough to be listed, so it needs a SEQ ID NO of its own.")
                      .with(excerpt(bases), qualifier.name))
            .cite(qualifier.name == "replace" ? "100" : "74")
            .review(
                Message::tr("Append it as a sequence"),
                [residues = Text(replaced(bases, "u", "t")),
                 organism = Text(natural ? sequence.node->organism() : syntheticConstruct),
                 molecule = qualifier.name != "PCR_primers" ? sequence.molecule : Molecule::Dna](const FixSite& site) {
                    for (int i = site.draft.base().size(); i < site.draft.size(); ++i) {
                        if (site.draft.sequence(i).residues.equals(residues.view()))
                            return;
                    }
                    appendSequence(site.draft, newSequence(molecule, residues.view(), organism.view()));
                });
    }
}

} // namespace

RuleFamily freeTextRules()
{
    return {
        Message::tr("Free text"),
        {{.id = "organism",
          .paragraphs = {"77", "78", "80", "81", "82", "83"},
          .explanation =
              Message::tr("The organism is a Latin genus and species, a genus and \"sp.\", the scientific name of a "
                          "virus, \"unidentified\" or \"synthetic construct\" (error). Wrong capitals, and what looks "
                          "like two organisms, are warnings: "
                          "the name may still be right. A name that our list lacks may well be right too (note)."),
          .remedy = Message::tr("Review: the prescribed or the nearest name is written."),
          .sequence = checkOrganism},
         {.id = "free-text-length",
          .paragraphs = {"86", "95"},
          .explanation = Message::tr("A value may have at most 1000 characters. Only a translation may be longer."),
          .qualifier = checkLength},
         {.id = "free-text-language",
          .paragraphs = {"87", "43", "85"},
          .explanation =
              Message::tr("Only a language-dependent qualifier may have a non-English value, which is not empty, and "
                          "whose language the listing states (error). A stated language should be used, and each such "
                          "value should have an English one (warning; error under the profile us)."),
          .remedy = Message::tr("What is out of place is removed: safe if it is empty, otherwise review."),
          .listing = checkLanguageCode,
          .qualifier = checkLanguage},
         {.id = "qualifier-id",
          .paragraphs = {"87", "76"},
          .explanation = Message::tr("An id is q and a number above 0, and is used once in the listing (error). Only a "
                                     "language-dependent qualifier needs one (warning)."),
          .remedy = Message::tr("Safe: an unused id is given, or a needless one removed."),
          .sequence = checkIds},
         {.id = "embedded-sequence",
          .paragraphs = {"74", "100"},
          .explanation = Message::tr(
              "A sequence in replace, rpt_unit_seq or PCR_primers that is long enough to be listed must also "
              "have its own SEQ ID NO (error). So must a peptide in the note of a variant, but capitals in free text "
              "may be a word (warning)."),
          .remedy = Message::tr("Review: it is appended."),
          .qualifier = checkEmbedded}}};
}

} // namespace st26
