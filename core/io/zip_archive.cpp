#include "core/io/zip_archive.h"

#include "core/base/strings.h"
#include "core/io/files.h"
#include <QBuffer>
#include <QIODevice>
#include <QXmlStreamAttribute>
#include <zip.h>

namespace st26 {

namespace {

Failure damagedArchive()
{
    return Failure(Message::tr("The file is damaged, cut off or protected by a password. Get a whole copy, or save it "
                               "again without a password."));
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

std::vector<std::string> ZipArchive::names() const
{
    std::vector<std::string> all;
    for (zip_int64_t index = 0; index < zip_get_num_entries(archive_.get(), 0); ++index) {
        if (const char* name = zip_get_name(archive_.get(), index, 0))
            all.emplace_back(name);
    }
    return all;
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

QString ZipArchive::rootNameOf(const std::string& name)
{
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen(archive_.get(), name.c_str(), ZIP_FL_NOCASE),
                                                                 zip_fclose);
    QByteArray start(1 << 16, Qt::Uninitialized);
    const zip_int64_t count = file ? zip_fread(file.get(), start.data(), start.size()) : -1;
    QXmlStreamReader xml(start.left(std::max<zip_int64_t>(count, 0)));
    while (!xml.atEnd() && xml.readNext() != QXmlStreamReader::StartElement) {
        if (xml.isDTD() && !xml.entityDeclarations().isEmpty())
            throw Failure(Message::tr("Entity declarations are refused."));
    }
    if (!xml.isStartElement())
        throw damagedArchive();
    return xml.name().toString();
}

void ZipArchive::readXml(const std::string& name, const std::function<void(QXmlStreamReader&)>& visit)
{
    if (has(name))
        walkXml(read(name), visit);
}

std::string withMembers(std::string_view archive, const std::map<std::string, std::string>& members)
{
    // A new archive is written: libzip 1.7 frees a buffer that it changes in place, though that is not its own.
    const std::optional<ZipArchive> old = archive.empty() ? std::nullopt : std::optional<ZipArchive>(archive);
    const std::unique_ptr<zip_source_t, void (*)(zip_source_t*)> source(
        zip_source_buffer_create(nullptr, 0, 0, nullptr), zip_source_free);
    std::unique_ptr<zip, void (*)(zip*)> opened(
        source ? zip_open_from_source(source.get(), ZIP_TRUNCATE, nullptr) : nullptr, zip_discard);
    if (!opened)
        throw damagedArchive();
    zip_source_keep(source.get());
    std::vector<std::string> names = old ? old->names() : std::vector<std::string>();
    for (const auto& [name, bytes] : members) {
        if (!old || !old->has(name))
            names.push_back(name);
    }
    for (std::size_t at = 0; at < names.size(); ++at) {
        const auto own = std::ranges::find_if(
            members, [&](const auto& member) { return equalsIgnoringCase(member.first, names[at]); });
        zip_source_t* member = own != members.end()
                                   ? zip_source_buffer(opened.get(), own->second.data(), own->second.size(), 0)
                                   : zip_source_zip(opened.get(), old->archive_.get(), at, 0, 0, -1);
        const zip_int64_t index = zip_file_add(opened.get(), names[at].c_str(), member, ZIP_FL_ENC_GUESS);
        if (index < 0) {
            zip_source_free(member);
            throw damagedArchive();
        }
        if (own != members.end())
            zip_set_file_compression(opened.get(), index, ZIP_CM_DEFLATE, 3);
    }
    zip_stat_t facts;
    if (zip_close(opened.get()) != 0)
        throw damagedArchive();
    [[maybe_unused]] const zip* closed = opened.release();
    if (zip_source_stat(source.get(), &facts) != 0 || zip_source_open(source.get()) != 0)
        throw damagedArchive();
    std::string result(facts.size, '\0');
    const bool whole = zip_source_read(source.get(), result.data(), result.size()) == std::ssize(result);
    zip_source_close(source.get());
    if (!whole)
        throw damagedArchive();
    return result;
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
