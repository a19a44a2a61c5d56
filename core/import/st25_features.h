#pragma once

#include "core/import/foreign_features.h"
#include <map>

namespace st26 {

/// The features of an ST.25 listing, made ready for adoptFeatures.

/// BiSSAP writes qualifiers into the free text, as /name="value".
void readWrittenQualifiers(ForeignFeature& feature);
bool hasNegativePosition(const ForeignFeature& feature);
/// With its location in the grammar of ST.26, `negative` residues on, and its text in the qualifier that its key needs.
ForeignFeature inTermsOfAnnex(ForeignFeature feature, Position negative);
/// The RNA segments of DNA, or the DNA segments of RNA, as its notes mark them.
std::vector<Span> segmentsOfOtherKind(const Sequence& sequence);

/// Gives each CDS the amino acids that were printed under it, by the index of its record, where they are its
/// translation and a sequence of the listing. ST.25 has one CDS for each exon; those become one.
void linkProteins(Imported& result, const std::map<int, std::string>& printed);

} // namespace st26
