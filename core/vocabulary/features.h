#pragma once

#include "core/model/listing.h"

namespace st26 {

Feature notedFeature(std::string_view key, std::string_view location, std::string_view note);
/// A modified_base feature for an abbreviation of table 2, or else for the full name of another nucleotide (¶17).
Feature modifiedBase(std::string_view location, std::string_view abbreviationOrName);

} // namespace st26
