#pragma once

#include <QString>
#include <optional>

namespace st26 {

/// Offices publish a listing in a zip archive.
struct ZippedListing {
    std::string bytes;
};

/// Nothing for an archive with no XML file, or for a Word or Excel file. Throws Failure if it has several, or is
/// damaged.
std::optional<ZippedListing> listingInZip(std::string_view archive);
/// The name of that XML file, without its folder; empty for any other file. It throws nothing.
QString nameOfZippedListing(const QString& path);

} // namespace st26
