#pragma once

#include "core/vocabulary/annex.h"

namespace st26 {

Feature notedFeature(std::string_view key, std::string_view location, std::string_view note);
/// A modified_base feature for an abbreviation of table 2, or else for the full name of another nucleotide (¶17).
Feature modifiedBase(std::string_view location, std::string_view abbreviationOrName);

/// DNA or RNA, if a note says no more than that the residues are that (¶55). "Binds RNA" says something else.
std::optional<Molecule> segmentKindOf(std::string_view note);

} // namespace st26
