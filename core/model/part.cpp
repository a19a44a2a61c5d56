#include "core/model/part.h"

namespace st26 {
namespace {

struct PartInfo {
    std::string_view name;
    PartKind kind;
    Part parent;
    Message label;
    std::vector<Part> children{};
    std::vector<Part> attributes{};
};

std::array<PartInfo, partCount> describeParts()
{
    using enum PartKind;
    std::array<PartInfo, partCount> parts{{
        {"ST26SequenceListing", Container, Part::Root, Message::tr("Listing")},
        {"dtdVersion", Attribute, Part::Root, Message::tr("DTD version")},
        {"fileName", Attribute, Part::Root, Message::tr("File name")},
        {"softwareName", Attribute, Part::Root, Message::tr("Software name")},
        {"softwareVersion", Attribute, Part::Root, Message::tr("Software version")},
        {"productionDate", Attribute, Part::Root, Message::tr("Production date")},
        {"originalFreeTextLanguageCode", Attribute, Part::Root, Message::tr("Original free text language")},
        {"nonEnglishFreeTextLanguageCode", Attribute, Part::Root, Message::tr("Non-English free text language")},
        {"ApplicationIdentification", Container, Part::Root, Message::tr("Application")},
        {"IPOfficeCode", Leaf, Part::Application, Message::tr("Office of filing")},
        {"ApplicationNumberText", Leaf, Part::Application, Message::tr("Application number")},
        {"FilingDate", Leaf, Part::Application, Message::tr("Filing date")},
        {"ApplicantFileReference", Leaf, Part::Root, Message::tr("File reference")},
        {"EarliestPriorityApplicationIdentification", Container, Part::Root, Message::tr("Earliest priority")},
        {"IPOfficeCode", Leaf, Part::Priority, Message::tr("Priority office")},
        {"ApplicationNumberText", Leaf, Part::Priority, Message::tr("Priority number")},
        {"FilingDate", Leaf, Part::Priority, Message::tr("Priority date")},
        {"ApplicantName", Leaf, Part::Root, Message::tr("Applicant name")},
        {"languageCode", Attribute, Part::Applicant, Message::tr("Language of the applicant name")},
        {"ApplicantNameLatin", Leaf, Part::Root, Message::tr("Applicant name in Latin letters")},
        {"InventorName", Leaf, Part::Root, Message::tr("Inventor name")},
        {"languageCode", Attribute, Part::Inventor, Message::tr("Language of the inventor name")},
        {"InventorNameLatin", Leaf, Part::Root, Message::tr("Inventor name in Latin letters")},
        {"InventionTitle", Leaf, Part::Root, Message::tr("Invention title")},
        {"languageCode", Attribute, Part::Title, Message::tr("Language of the title")},
        {"SequenceTotalQuantity", Leaf, Part::Root, Message::tr("Number of sequences")},
        {"SequenceData", Container, Part::Root, Message::tr("Sequence")},
        {"sequenceIDNumber", Attribute, Part::SequenceData, Message::tr("SEQ ID NO")},
        {"INSDSeq", Container, Part::SequenceData, Message::tr("Sequence data")},
        {"INSDSeq_length", Leaf, Part::InsdSeq, Message::tr("Length")},
        {"INSDSeq_moltype", Leaf, Part::InsdSeq, Message::tr("Molecule type")},
        {"INSDSeq_division", Leaf, Part::InsdSeq, Message::tr("Division")},
        {"INSDSeq_other-seqids", Container, Part::InsdSeq, Message::tr("Publication identifiers")},
        {"INSDSeqid", Leaf, Part::OtherSeqIds, Message::tr("Publication identifier")},
        {"INSDSeq_feature-table", Container, Part::InsdSeq, Message::tr("Feature table")},
        {"INSDSeq_sequence", Leaf, Part::InsdSeq, Message::tr("Residues")},
        {"INSDFeature", Container, Part::FeatureTable, Message::tr("Feature")},
        {"INSDFeature_key", Leaf, Part::Feature, Message::tr("Feature key")},
        {"INSDFeature_location", Leaf, Part::Feature, Message::tr("Location")},
        {"INSDFeature_quals", Container, Part::Feature, Message::tr("Qualifiers")},
        {"INSDQualifier", Container, Part::Qualifiers, Message::tr("Qualifier")},
        {"id", Attribute, Part::Qualifier, Message::tr("Qualifier id")},
        {"INSDQualifier_name", Leaf, Part::Qualifier, Message::tr("Qualifier name")},
        {"INSDQualifier_value", Leaf, Part::Qualifier, Message::tr("Qualifier value")},
        {"NonEnglishQualifier_value", Leaf, Part::Qualifier, Message::tr("Non-English value")},
    }};
    for (std::size_t i = 1; i < partCount; ++i) {
        PartInfo& parent = parts[indexOf(parts[i].parent)];
        (parts[i].kind == Attribute ? parent.attributes : parent.children).push_back(static_cast<Part>(i));
    }
    return parts;
}

const PartInfo& infoOf(Part part)
{
    static const auto parts = describeParts();
    return parts[indexOf(part)];
}

} // namespace

std::string_view xmlName(Part part)
{
    return infoOf(part).name;
}

PartKind kindOf(Part part)
{
    return infoOf(part).kind;
}

Part parentOf(Part part)
{
    return infoOf(part).parent;
}

std::span<const Part> childrenOf(Part element)
{
    return infoOf(element).children;
}

std::span<const Part> attributesOf(Part element)
{
    return infoOf(element).attributes;
}

Message labelOf(Part part)
{
    return infoOf(part).label;
}

} // namespace st26
