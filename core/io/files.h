#pragma once

#include "core/base/message.h"
#include <QFile>

class QFile;

/// Reading and writing files. Each function throws a Failure that names the file and the cause.
namespace st26 {

using ByteSink = std::function<void(std::string_view)>;

/// No larger file is opened.
constexpr std::int64_t maxFileSize = std::int64_t{8} << 30;

/// Elements nest at most this deep.
constexpr std::size_t maxXmlDepth = 200;

void openForReading(QFile& file);
/// Reads up to `size` more bytes; fewer only at the end.
std::string readBlock(QFile& file, std::size_t size);
std::string readRest(QFile& file);
std::string readFile(const QString& path);

/// Replaces the file by what `produce` gives to its sink, or else leaves it as it was. Permissions and symbolic
/// links are kept.
void replaceFile(const QString& path, const std::function<void(const ByteSink&)>& produce);
void replaceFile(const QString& path, std::string_view bytes);

bool isSameFile(const QString& a, const QString& b);

} // namespace st26
