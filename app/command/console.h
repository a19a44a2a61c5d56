#pragma once

#include "core/io/files.h"
#include "core/xml/reader.h"

#include <QString>

namespace st26 {

using Producer = std::function<void(const ByteSink&)>;

void printOut(std::string_view bytes);
void printError(std::string_view bytes);
/// A line on standard error.
void tell(const Message& message);

/// Writes to the file, or without one to `console`. Refuses to write over any of `inputs`.
void deliver(const QString& path, const QStringList& inputs, const ByteSink& console, const Producer& produce);

/// Shows a percentage once work has taken a second, if standard error is a terminal.
Progress terminalProgress(const QString& what);

/// The Failure for a file that is not a well-formed listing, with its place and cause.
Failure failureOf(const QString& path, const Malformation& malformation);
/// With its private labels. Throws if the file is malformed.
Listing loadWellFormed(const QString& path);
/// Saves the listing, and its private labels beside it.
void saveWithLabels(const Listing& listing, const QString& path);

} // namespace st26
