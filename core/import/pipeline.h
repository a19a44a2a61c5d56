#pragma once

#include "core/edit/draft.h"
#include "core/import/records.h"
#include "core/io/files.h"

namespace st26 {

/// The one path of every import: decode, detect the format, read records and a log, then add them in one edit.

/// Throws Failure, which names the file, if it is in no format that we read.
Imported importBytes(std::string bytes, const QString& name, const ImportOptions& options,
                     const Progress& progress = {});

/// Inserts the picked records before index `at`. Where a source gives SEQ ID NOs, they are kept if they can be, and
/// gaps become skipped sequences. Proteins of translated CDS features are appended after all. An empty listing also
/// takes the general information that it lacks. What is decided here is added to the logs.
void addImported(Draft& draft, int at, std::span<Imported> sources);

/// Lines of the form "FILE:LINE: kind: record: message", in the order of the source.
void writeImportLog(const Imported& source, const ByteSink& sink);
/// "SEQ ID NO 5", or the label, or the place in the file.
QString nameOfRecord(const Imported& source, int record);
Message labelOf(Imported::Format format);

} // namespace st26
