#pragma once

#include "core/io/zip_archive.h"
#include <QDomElement>

namespace st26 {

/// An Office Open XML file, whose parts are found through their relationships. Everything here throws Failure.
class Package {
public:
    struct Relation {
        QString id;
        /// The last word of its type, such as "styles".
        QString type;
        std::string part;
    };

    /// The bytes must outlive it.
    explicit Package(std::string_view bytes) : archive(bytes) {}

    /// Those of the package itself, if the name is empty.
    std::vector<Relation> relationsOf(const std::string& part);
    /// The first related part of this type that exists; else `usual`, beside the part, if that does; else empty.
    std::string partOf(const std::string& from, QStringView type, const std::string& usual);
    /// For the small parts, which are looked up and not streamed. Null if there is no such part.
    QDomElement rootOf(const std::string& part);

    ZipArchive archive;

private:
    std::vector<QDomDocument> documents_;
};

/// These ignore the prefixes of names.
QString nameOf(const QDomNode& node);
std::vector<QDomElement> childrenOf(const QDomElement& parent, QStringView name = {});
QDomElement childOf(const QDomElement& parent, QStringView name);
QString attributeOf(const QDomElement& element, QStringView name = u"val");

/// For a switch such as <w:strike w:val="0"/>, which is on unless it says otherwise.
bool isOn(QStringView value);

} // namespace st26
