#pragma once

#include "core/office/content.h"

namespace st26 {

class Package;

/// The body, the footnotes and the endnotes, as they would be with every tracked change accepted.
Content readDocument(Package& package, const std::string& part, const Progress& progress);

} // namespace st26
