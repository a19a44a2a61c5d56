#include "core/io/zipped_listing.h"
#include "core/base/strings.h"
#include "core/io/files.h"
#include "core/io/zip_archive.h"
#include <QFileInfo>

namespace st26 {

namespace {

std::vector<std::string> xmlFilesOf(const ZipArchive& archive)
{
    std::vector<std::string> names = archive.names();
    const bool office = archive.has("[Content_Types].xml") || archive.has("mimetype") ||
                        archive.has("word/document.xml") || archive.has("xl/workbook.xml");
    std::erase_if(names, [&](const std::string& name) {
        return office || !lowered(name).ends_with(".xml") || name.starts_with("__MACOSX/");
    });
    return names;
}

} // namespace

std::optional<ZippedListing> listingInZip(std::string_view archive)
{
    ZipArchive opened(archive);
    const std::vector<std::string> names = xmlFilesOf(opened);
    if (names.size() > 1)
        throw Failure(Message::tr("The archive holds %n XML file(s). Unpack it, and open the listing.", nullptr,
                                  std::ssize(names)));
    return names.empty() ? std::nullopt : std::optional(ZippedListing{opened.read(names[0]).toStdString()});
}

QString nameOfZippedListing(const QString& path)
{
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly) || file.peek(4) != "PK\x03\x04")
        return {};
    try {
        const std::string bytes = readRest(file);
        const std::vector<std::string> names = xmlFilesOf(ZipArchive(bytes));
        return names.size() == 1 ? toQString(names[0]).section('/', -1) : QString();
    } catch (const Failure&) {
        return {};
    }
}

} // namespace st26
