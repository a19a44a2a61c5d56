#pragma once

#include "core/import/importer.h"
#include "core/io/zip_archive.h"

namespace st26 {

/// Reads the sheet that the options name, or else the first that has sequences.
void readWorkbook(ZipArchive& archive, Importer& importer);

} // namespace st26
