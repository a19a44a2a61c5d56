#pragma once

#include "core/model/listing.h"

namespace st26 {

/// Sets of sequences, written by SEQ ID NO: "1-200, 305".

/// The indexes of the sequences meant, ascending. Throws Failure for text that is no such list, or that names a
/// number or a range of which the listing has nothing.
std::vector<int> indexesOfRanges(const Listing& listing, std::string_view text);
/// True for text such as "2-5, 7" or "SEQ ID NO: 2".
bool namesNumbers(std::string_view text);
std::string rangesOf(const Listing& listing, const std::vector<int>& indexes);
std::vector<int> allIndexes(const Listing& listing);

} // namespace st26
