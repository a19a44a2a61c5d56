#pragma once

#include "core/edit/draft.h"
#include "core/io/files.h"

namespace st26 {

/// Language-dependent free text, to and from translators.

/// Gives an id to each such qualifier that has none. The same listing always gets the same ids.
void identifyFreeText(Draft& draft);
/// As XLIFF 1.2. The qualifiers must have their ids.
void writeXliff(const Listing& listing, const ByteSink& sink);

bool isXliff(std::string_view bytes);
/// Takes the translations of an XLIFF 1.2 or 2.0 file as non-English values. Returns what it did and did not take.
/// Throws Failure if the file cannot be read, or is in another language than the listing's.
std::vector<Message> applyXliff(Draft& draft, const std::string& bytes);

} // namespace st26
