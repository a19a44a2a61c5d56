#pragma once

#include <QByteArray>
#include <QStringView>
#include <QXmlStreamReader>
#include <functional>
#include <map>
#include <memory>
struct zip;

namespace st26 {

/// No more than this is unpacked from one xlsx or docx file.
constexpr std::int64_t maxUnpackedSize = std::int64_t{256} << 20;

/// The container of an xlsx or docx file. Everything here throws Failure if it is damaged or passes a limit.
class ZipArchive {
public:
    /// The bytes must outlive it.
    explicit ZipArchive(std::string_view bytes);

    bool has(const std::string& name) const;
    std::vector<std::string> names() const;
    /// Calls `visit` at each token of an XML member, if there is such a member. It may read on.
    void readXml(const std::string& name, const std::function<void(QXmlStreamReader&)>& visit);
    QByteArray read(const std::string& name);
    /// The name of the first element of an XML member, judged by how that begins.
    QString rootNameOf(const std::string& name);

private:
    friend std::string withMembers(std::string_view archive, const std::map<std::string, std::string>& members);

    std::unique_ptr<zip, void (*)(zip*)> archive_;
    std::int64_t unpacked_ = 0;
};

/// The archive with these members put in, and every other as it was. Empty bytes give a new archive.
std::string withMembers(std::string_view archive, const std::map<std::string, std::string>& members);

/// Calls `visit` at each token of an XML document. It refuses a DOCTYPE, and nesting past maxXmlDepth.
void walkXml(const QByteArray& bytes, const std::function<void(QXmlStreamReader&)>& visit);
/// Whatever its namespace.
QString attributeOf(const QXmlStreamReader& xml, QStringView name);

/// The text of the element that has just opened, with that of the elements inside it. It reads to its end.
QString textWithin(QXmlStreamReader& xml);

} // namespace st26
