#pragma once

#include "core/model/listing.h"

namespace st26 {

/// Writing a listing in the format that the extension of a file names.

enum class ExportFormat : std::uint8_t { Xml, Fasta, GenBank, Csv, Text, Html, Xliff };

/// Throws Failure for an extension that names none.
ExportFormat exportFormatOf(const QString& path);
/// Replaces the file atomically. Returns what the format could not carry over.
std::vector<Message> exportListing(const Listing& listing, const QString& path, const Progress& progress = {});

} // namespace st26
