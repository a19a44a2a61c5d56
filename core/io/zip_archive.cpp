#include "core/io/zip_archive.h"

#include "core/io/files.h"
#include <QBuffer>
#include <QIODevice>
#include <QXmlStreamAttribute>
#include <zip.h>

namespace st26 {

namespace {

Failure damagedArchive()
{
    return Failure(Message::tr("The file is damaged, cut off or protected by a password."));
}

} // namespace

ZipArchive::ZipArchive(std::string_view bytes) : archive_(nullptr, zip_discard)
{
    zip_source_t* source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    archive_.reset(source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr);
    if (!archive_) {
        zip_source_free(source);
        throw damagedArchive();
    }
}

bool ZipArchive::has(const std::string& name) const
{
    return zip_name_locate(archive_.get(), name.c_str(), ZIP_FL_NOCASE) >= 0;
}

QByteArray ZipArchive::read(const std::string& name)
{
    const auto tooLarge = [] {
        return Failure(Message::tr("The file unpacks to more than the limit of %1 MB.").with(maxUnpackedSize >> 20));
    };
    zip_stat_t facts;
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen(archive_.get(), name.c_str(), ZIP_FL_NOCASE),
                                                                 zip_fclose);
    if (!file || zip_stat(archive_.get(), name.c_str(), ZIP_FL_NOCASE, &facts) != 0)
        throw damagedArchive();
    // The declared size serves only to refuse early.
    if (facts.size > static_cast<zip_uint64_t>(maxUnpackedSize - unpacked_))
        throw tooLarge();
    QByteArray bytes;
    std::array<char, 1 << 16> block{};
    for (zip_int64_t count = 0; (count = zip_fread(file.get(), block.data(), block.size())) != 0;) {
        if (count < 0 || static_cast<zip_uint64_t>(bytes.size() + count) > facts.size)
            throw damagedArchive();
        bytes.append(block.data(), count);
    }
    unpacked_ += bytes.size();
    return bytes;
}

void ZipArchive::readXml(const std::string& name, const std::function<void(QXmlStreamReader&)>& visit)
{
    if (has(name))
        walkXml(read(name), visit);
}

void walkXml(const QByteArray& bytes, const std::function<void(QXmlStreamReader&)>& visit)
{
    // From a device, the reader decodes a block at a time.
    QBuffer buffer;
    buffer.setData(bytes);
    buffer.open(QIODevice::ReadOnly);
    QXmlStreamReader xml(&buffer);
    for (std::size_t depth = 0; !xml.atEnd();) {
        if (xml.readNext() == QXmlStreamReader::DTD && !xml.entityDeclarations().isEmpty())
            xml.raiseError(Message::tr("Entity declarations are refused.").text());
        const bool opens = xml.isStartElement();
        if (opens && ++depth > maxXmlDepth)
            xml.raiseError(Message::tr("Elements nest deeper than the limit of %1.").text(maxXmlDepth));
        if (!xml.hasError())
            visit(xml);
        depth -= xml.isEndElement() ? 1 : 0;
    }
    if (xml.hasError())
        throw Failure(Message::tr("Its XML cannot be read at line %1: %2").with(xml.lineNumber(), xml.errorString()));
}

QString attributeOf(const QXmlStreamReader& xml, QStringView name)
{
    for (const QXmlStreamAttribute& attribute : xml.attributes()) {
        if (attribute.name() == name)
            return attribute.value().toString();
    }
    return {};
}

QString textWithin(QXmlStreamReader& xml)
{
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (xml.readNext() == QXmlStreamReader::Characters)
            text += xml.text();
        depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
    }
    return text;
}

} // namespace st26
