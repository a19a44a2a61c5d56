#pragma once

#include "core/base/message.h"

#include <span>

namespace st26 {

/// Each element and attribute of the DTD. Siblings stand in the order that the DTD prescribes.
enum class Part : std::uint8_t {
    Root,
    DtdVersion,
    FileName,
    SoftwareName,
    SoftwareVersion,
    ProductionDate,
    OriginalLanguage,
    NonEnglishLanguage,
    Application,
    ApplicationOffice,
    ApplicationNumber,
    ApplicationDate,
    FileReference,
    Priority,
    PriorityOffice,
    PriorityNumber,
    PriorityDate,
    Applicant,
    ApplicantLanguage,
    ApplicantLatin,
    Inventor,
    InventorLanguage,
    InventorLatin,
    Title,
    TitleLanguage,
    Total,
    SequenceData,
    Number,
    InsdSeq,
    Length,
    Moltype,
    Division,
    OtherSeqIds,
    SeqId,
    FeatureTable,
    Residues,
    Feature,
    Key,
    Location,
    Qualifiers,
    Qualifier,
    QualifierId,
    QualifierName,
    QualifierValue,
    NonEnglishValue,
};

constexpr std::size_t indexOf(Part part)
{
    return static_cast<std::size_t>(part);
}
constexpr std::size_t partCount = indexOf(Part::NonEnglishValue) + 1;

enum class PartKind : std::uint8_t { Container, Leaf, Attribute };

/// The struct of the model that holds a part.
enum class Owner : std::uint8_t { Header, Title, Sequence, Feature, Qualifier };

constexpr Owner ownerOf(Part part)
{
    if (part >= Part::Qualifier)
        return Owner::Qualifier;
    if (part >= Part::Feature)
        return Owner::Feature;
    if (part >= Part::SequenceData)
        return Owner::Sequence;
    return part == Part::Title || part == Part::TitleLanguage ? Owner::Title : Owner::Header;
}

/// True for the elements that may occur many times in their parent.
constexpr bool repeats(Part part)
{
    return part == Part::Title || part == Part::SequenceData || part == Part::Feature || part == Part::Qualifier;
}

std::string_view xmlName(Part part);
PartKind kindOf(Part part);
Part parentOf(Part part);
std::span<const Part> childrenOf(Part element);
std::span<const Part> attributesOf(Part element);
/// The part as the window and the findings call it.
Message labelOf(Part part);

} // namespace st26
