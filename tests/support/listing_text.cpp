#include "tests/support/listing_text.h"

#include "core/edit/annotation.h"
#include "core/edit/residue_edits.h"
#include "core/edit/sequences.h"
#include "core/report/verification.h"
#include "core/rules/rule.h"
#include "core/rules/validator.h"
#include "core/xml/reader.h"
#include <stdexcept>

namespace st26 {

namespace {

std::string element(const std::string& name, const std::string& content)
{
    return '<' + name + '>' + content + "</" + name + ">\n";
}

} // namespace

std::string qual(const std::string& name, const std::string& value, const std::string& nonEnglish,
                 const std::string& id)
{
    return "<INSDQualifier" + (id.empty() ? "" : " id=\"" + id + '"') + ">\n" + element("INSDQualifier_name", name) +
           element("INSDQualifier_value", value) +
           (nonEnglish.empty() ? "" : element("NonEnglishQualifier_value", nonEnglish)) + "</INSDQualifier>\n";
}

std::string flag(const std::string& name)
{
    return element("INSDQualifier", element("INSDQualifier_name", name));
}

std::string feat(const std::string& key, const std::string& location, const std::string& qualifiers)
{
    return element("INSDFeature", element("INSDFeature_key", key) + element("INSDFeature_location", location) +
                                      (qualifiers.empty() ? "" : element("INSDFeature_quals", qualifiers)));
}

std::string seq(const std::string& moltype, const std::string& residues, const std::string& features,
                const std::string& organism, const std::string& molType, const std::string& extra)
{
    const std::string length = std::to_string(residues.size());
    const std::string source =
        feat("source", "1.." + length, qual("mol_type", molType) + qual("organism", organism) + extra);
    return element("INSDSeq_length", length) + element("INSDSeq_moltype", moltype) +
           element("INSDSeq_division", "PAT") + element("INSDSeq_feature-table", source + features) +
           element("INSDSeq_sequence", residues);
}

std::string dna(const std::string& residues, const std::string& features)
{
    return seq("DNA", residues, features, "Homo sapiens", "genomic DNA");
}

std::string rna(const std::string& residues, const std::string& features)
{
    return seq("RNA", residues, features, "synthetic construct", "other RNA");
}

std::string aa(const std::string& residues, const std::string& features)
{
    return seq("AA", residues, features, "Homo sapiens", "protein");
}

std::string skipped()
{
    return "<INSDSeq_length/>\n<INSDSeq_moltype/>\n<INSDSeq_division/>\n" + element("INSDSeq_sequence", "000");
}

std::string xmlOf(const std::vector<std::string>& sequences)
{
    std::string xml = R"(<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE ST26SequenceListing PUBLIC "-//WIPO//DTD Sequence Listing 1.3//EN" "ST26SequenceListing_V1_3.dtd">
<ST26SequenceListing dtdVersion="V1_3" fileName="a.xml" productionDate="2024-05-06">
<ApplicantFileReference>REF-1</ApplicantFileReference>
<EarliestPriorityApplicationIdentification>
<IPOfficeCode>EP</IPOfficeCode>
<ApplicationNumberText>23999999.9</ApplicationNumberText>
<FilingDate>2023-04-28</FilingDate>
</EarliestPriorityApplicationIdentification>
<ApplicantName languageCode="en">Example Ltd</ApplicantName>
<InventionTitle languageCode="en">Test sequences</InventionTitle>
)" + element("SequenceTotalQuantity", std::to_string(sequences.size()));
    for (std::size_t i = 0; i < sequences.size(); ++i)
        xml += "<SequenceData sequenceIDNumber=\"" + std::to_string(i + 1) + "\">\n" +
               element("INSDSeq", sequences[i]) + "</SequenceData>\n";
    return xml + "</ST26SequenceListing>\n";
}

std::string with(std::string text, std::string_view from, std::string_view to)
{
    return text.replace(text.find(from), from.size(), to);
}

Listing listingOf(const std::string& xml)
{
    const ReadResult read = readListing(xml);
    if (read.malformation)
        throw std::runtime_error(read.malformation->message.toString().toStdString());
    return read.listing;
}

Findings findingsOf(const std::string& xml, const ValidationOptions& options)
{
    const ReadResult read = readListing(xml);
    return read.malformation ? Findings(*read.malformation) : validate(read.listing, options);
}

QStringList verdictsOf(const Findings& findings)
{
    QStringList verdicts;
    for (const Finding* finding : findings.all())
        verdicts << toQString(nameOf(finding->severity)).left(1).toUpper() + ' ' + toQString(finding->rule->id);
    return verdicts;
}

QString textOf(const Findings& findings)
{
    QString text;
    for (const Finding* finding : findings.all()) {
        const Address& at = finding->address;
        text +=
            QString("%1 %2/%3/%4 ").arg(toQString(finding->rule->id)).arg(at.sequence).arg(at.feature).arg(at.item) +
            describe(findings, *finding);
        for (const Fix& fix : finding->fixes)
            text += " | " + fix.title.toString();
        text += '\n';
    }
    return text;
}

std::string sampleXml()
{
    const std::string xml = xmlOf({
        dna("ccatggcatgcaaagattaagg", feat("CDS", "3..20", qual("translation", "MACKD") + qual("protein_id", "2"))),
        aa("MACKD", feat("SITE", "3", qual("note", "binds zinc", "bindet Zink", "q1"))),
        skipped(),
        rna("acgtacgtacgtaa",
            feat("modified_base", "2", qual("mod_base", "cm")) +
                feat("misc_feature", "5^6", qual("note", "phosphorothioate linkage", "Phosphorothioat", "q2"))),
    });
    return with(xml, " productionDate",
                R"( originalFreeTextLanguageCode="de" nonEnglishFreeTextLanguageCode="de" productionDate)");
}

std::string Dice::word(std::string_view alphabet, std::int64_t length)
{
    std::string text;
    while (std::ssize(text) < length)
        text += pick(alphabet);
    return text;
}

void editAtRandom(Draft& draft, Dice& dice)
{
    const int kind = draft.size() < 2 ? 0 : dice.below(15);
    if (kind == 0) {
        appendSequence(draft,
                       newSequence(Molecule::Dna, "atg" + dice.word("acg", 3 * dice.below(8)) + "taa", "Mus musculus"));
        return;
    }
    const int s = dice.below(draft.size());
    const Sequence sequence = draft.sequence(s);
    const Position length = sequence.residues.size();
    const Address feature{Part::Feature, s, sequence.features.empty() ? -1 : dice.below(std::ssize(sequence.features))};
    const Position at = dice.below(length + 1);
    if (kind == 1)
        deleteSequences(draft, {s});
    else if (kind == 2)
        moveSequences(draft, {s}, dice.below(draft.size() + 1));
    else if (kind == 3)
        duplicateSequences(draft, {s});
    else if (kind == 4)
        insertSequences(draft, s, {draft.entry(dice.below(draft.size()))});
    else if (kind == 5)
        skipSequence(draft, s);
    else if (kind == 6)
        editValue(draft, {dice.pick(std::array{Part::FileReference, Part::Inventor, Part::NonEnglishLanguage})},
                  dice.word("de<&'", dice.below(3)));
    else if (kind == 7)
        draft.set({Part::Number, s}, std::to_string(1 + dice.below(draft.size() + 1)));
    else if (feature.feature < 0)
        setMolecule(draft, s, Molecule::Rna);
    else if (kind == 8)
        replaceResidues(draft, s, {at, std::min<Position>(length, at + dice.below(4))},
                        dice.word("acgtn", dice.below(4)));
    else if (kind == 9)
        draft.insert({Part::Feature, s}, newFeature(Molecule::Dna, "CDS", locationOf({0, length})));
    else if (kind == 10)
        completeTranslations(draft);
    else if (kind == 11)
        setOrganism(draft, s, dice.pick(std::array{"Homo sapiens", "synthetic construct", "human"}));
    else if (kind == 12)
        draft.remove(feature);
    else if (kind == 13)
        draft.insert(feature.qualifier(-1), Qualifier{"note", dice.word("ab \"<", 3) + "x & y",
                                                      dice.below(2) == 0 ? Text() : "ü", "q" + dice.word("123", 1)});
    else
        setQualifier(draft, feature, "replace", dice.below(2) == 0 ? "acgtacgtacgtaa" : "atgtaa");
}

} // namespace st26
