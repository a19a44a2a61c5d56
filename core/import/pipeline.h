#pragma once

#include "core/import/import_log.h"
#include "core/import/placement.h"

namespace st26 {

/// The one path of every import: decode, detect the format, read records and a log, then add them in one edit.

/// Throws Failure, which names the file, if it is in no format that we read.
Imported importBytes(std::string bytes, const QString& name, const ImportOptions& options,
                     const Progress& progress = {});

Message labelOf(Imported::Format format);

} // namespace st26
