#pragma once

#include "core/model/listing.h"

/// Private labels of sequences. They live in NAME.xml.labels and never enter the XML, which is published.
namespace st26 {

QString labelsPathOf(const QString& listingPath);

/// Applies the side file of the listing, if there is one and all of it matches. Otherwise returns what is wrong.
Message loadLabels(Listing& listing, const QString& listingPath);
/// Writes the side file, or removes it if there is no label. With `keepOld`, one that is there is renamed to end in
/// ".old".
void saveLabels(const Listing& listing, const QString& listingPath, bool keepOld);

/// The text of a side file; empty if there is no label.
std::string labelsText(const Listing& listing);
Message applyLabels(Listing& listing, std::string_view text);

} // namespace st26
