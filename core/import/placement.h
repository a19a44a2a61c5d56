#pragma once

#include "core/edit/draft.h"
#include "core/import/records.h"

namespace st26 {

/// Inserts the picked records before index `at`, and writes in each what became of it. Proteins of translated CDS
/// features are appended after all, and their count is returned. An empty listing also takes the general information
/// that it lacks. What is decided here is added to the logs.
int addImported(Draft& draft, int at, std::span<Imported> sources, const Placing& placing = {});

} // namespace st26
