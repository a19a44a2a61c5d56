#pragma once

#include "core/office/content.h"

namespace st26 {

class Package;

/// Each sheet is a block. Only the one that is `wanted` is read, or else all that are not hidden.
Content readWorkbook(Package& package, const std::string& part, const QString& wanted, const Progress& progress);

} // namespace st26
