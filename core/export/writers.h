#pragma once

#include "core/edit/draft.h"
#include "core/io/files.h"

namespace st26 {

/// Listings in the formats of other programs. Each returns what it could not carry over.

std::vector<Message> writeFasta(const Listing& listing, const ByteSink& sink);
std::vector<Message> writeGenBank(const Listing& listing, const ByteSink& sink);
std::vector<Message> writeCsv(const Listing& listing, const ByteSink& sink);

/// Gives each sequence its identifier of Annex V, from "office|number|kind". Throws Failure for any other text.
void setPublication(Draft& draft, std::string_view publication);

} // namespace st26
