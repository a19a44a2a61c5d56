#pragma once

#include "core/io/digest.h"
#include "core/model/listing.h"
#include "core/xml/malformation.h"

/// Reads listings of DTD V1_0 to V1_3, valid or not, in any encoding and with any line ends.
namespace st26 {

struct ReadResult {
    /// Empty if there is a malformation.
    Listing listing{};
    std::optional<Malformation> malformation{};
    /// With a malformation, the text that its place and its repair refer to.
    std::string source{};
    /// Of the file; set by loadListing.
    FileDigest digest{};
};

/// Whether PlainScanner may read the sequences. The listing is the same either way, but the place and the words of a
/// malformation are right only without it.
enum class ShortCuts : std::uint8_t { Allowed, None };

/// These throw Failure if the file cannot be read or passes a limit.
ReadResult readListing(std::string bytes, const Progress& progress = {}, ShortCuts shortCuts = ShortCuts::Allowed);
ReadResult loadListing(const QString& path, const Progress& progress = {});

/// The text of a file as the reader sees it: decoded where the encoding is certain, with LF for every line end.
std::string sourceTextOf(std::string bytes);

} // namespace st26
