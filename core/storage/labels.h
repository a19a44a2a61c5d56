#pragma once

#include "core/model/listing.h"

/// Private labels of sequences. They live in NAME.xml.labels and never enter the XML, which is published.
namespace st26 {

QString labelsPathOf(const QString& listingPath);

/// Applies the side file of the listing, if there is one: each label whose sequence still matches. Returns what is
/// wrong with the others.
Message loadLabels(Listing& listing, const QString& listingPath);
/// Writes the side file, or removes it if there is no label. With `keepOld`, labels that would be lost go to one file
/// that ends in ".old".
void saveLabels(const Listing& listing, const QString& listingPath, bool keepOld);

/// The text of a side file; empty if there is no label.
std::string labelsText(const Listing& listing);
Message applyLabels(Listing& listing, std::string_view text);

} // namespace st26
