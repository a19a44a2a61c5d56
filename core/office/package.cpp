#include "core/office/package.h"
#include <QDir>
#include <QUrl>

namespace st26 {

namespace {

std::string folderOf(const std::string& part)
{
    return part.substr(0, part.rfind('/') + 1);
}

} // namespace

std::vector<Package::Relation> Package::relationsOf(const std::string& part)
{
    const std::string folder = folderOf(part);
    std::vector<Relation> relations;
    for (const QDomElement& one : childrenOf(rootOf(folder + "_rels/" + part.substr(folder.size()) + ".rels"))) {
        const QString target = QUrl::fromPercentEncoding(attributeOf(one, u"Target").toUtf8()).replace('\\', '/');
        const QString path =
            QDir::cleanPath(target.startsWith('/') ? target : QString::fromStdString('/' + folder) + target);
        if (attributeOf(one, u"TargetMode") != "External")
            relations.push_back(
                {attributeOf(one, u"Id"), attributeOf(one, u"Type").section('/', -1), path.mid(1).toStdString()});
    }
    return relations;
}

std::string Package::partOf(const std::string& from, QStringView type, const std::string& usual)
{
    for (const Relation& relation : relationsOf(from)) {
        if (relation.type == type && archive.has(relation.part))
            return relation.part;
    }
    return archive.has(folderOf(from) + usual) ? folderOf(from) + usual : "";
}

QDomElement Package::rootOf(const std::string& part)
{
    if (part.empty() || !archive.has(part))
        return {};
    const QByteArray bytes = archive.read(part);
    // This refuses entities and deep nesting, which Qt Xml would follow.
    walkXml(bytes, [](QXmlStreamReader&) {});
    QDomDocument& document = documents_.emplace_back();
    document.setContent(bytes);
    return document.documentElement();
}

QString nameOf(const QDomNode& node)
{
    const QString name = node.nodeName();
    return name.mid(name.indexOf(':') + 1);
}

std::vector<QDomElement> childrenOf(const QDomElement& parent, QStringView name)
{
    std::vector<QDomElement> children;
    for (QDomElement child = parent.firstChildElement(); !child.isNull(); child = child.nextSiblingElement()) {
        if (name.isEmpty() || nameOf(child) == name)
            children.push_back(child);
    }
    return children;
}

QDomElement childOf(const QDomElement& parent, QStringView name)
{
    QDomElement child = parent.firstChildElement();
    while (!child.isNull() && nameOf(child) != name)
        child = child.nextSiblingElement();
    return child;
}

QString attributeOf(const QDomElement& element, QStringView name)
{
    const QDomNamedNodeMap attributes = element.attributes();
    for (int i = 0; i < attributes.size(); ++i) {
        if (nameOf(attributes.item(i)) == name)
            return attributes.item(i).nodeValue();
    }
    return {};
}

bool isOn(QStringView value)
{
    return value != u"0" && value != u"false" && value != u"off" && value != u"none";
}

} // namespace st26
