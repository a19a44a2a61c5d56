#pragma once

#include "core/io/files.h"
#include "core/model/listing.h"

namespace st26 {

/// Language-dependent free text, as XLIFF 1.2. The qualifiers must have their ids.
void writeXliff(const Listing& listing, const ByteSink& sink);

} // namespace st26
