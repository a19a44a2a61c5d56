#pragma once

#include "core/edit/draft.h"
#include "core/io/files.h"

namespace st26 {

/// Language-dependent free text, from translators.

bool isXliff(std::string_view bytes);
/// Takes the translations of an XLIFF 1.2 or 2.0 file as non-English values. Returns what it did and did not take.
/// Throws Failure if the file cannot be read, or is in another language than the listing's.
std::vector<Message> applyXliff(Draft& draft, const std::string& bytes);

} // namespace st26
