#include "core/base/strings.h"
#include "core/edit/codons.h"
#include "core/import/foreign_features.h"
#include "core/import/readers.h"
#include "core/io/zip_archive.h"
#include "core/location/location.h"
#include "core/xml/escaping.h"
#include <QFileInfo>
#include <QLatin1String>
#include <QRegularExpression>
#include <QtEndian>
#include <map>

namespace st26 {

namespace {

enum Packet : std::uint8_t {
    DnaPacket = 0x00,
    PrimersPacket = 0x05,
    NotesPacket = 0x06,
    FeaturesPacket = 0x0A,
    ProteinPacket = 0x15,
    RnaPacket = 0x20
};

/// SnapGene keeps texts as small HTML documents.
std::string withoutMarkup(QString text)
{
    static const QRegularExpression breaks("<br ?/?>|</p>");
    static const QRegularExpression tags("<[^>]*>");
    if (text.startsWith("<html"))
        text.replace(breaks, " ")
            .remove(tags)
            .replace("&lt;", "<")
            .replace("&gt;", ">")
            .replace("&quot;", "\"")
            .replace("&nbsp;", " ")
            .replace("&amp;", "&");
    return text.toStdString();
}

std::string textOf(const QXmlStreamReader& xml, const char* name)
{
    return withoutMarkup(attributeOf(xml, QString(name)));
}

/// Empty if a range cannot be read.
std::string locationOfRanges(const std::vector<std::string>& ranges, bool reverse, Position length)
{
    std::vector<Segment> segments;
    for (const std::string& range : ranges) {
        const auto ends = split(range, '-');
        const Position first = parseCount(ends.front()).value_or(0);
        const Position last = parseCount(ends.back()).value_or(0);
        if (first == 0 || last == 0 || std::max(first, last) > length)
            return {};
        // SnapGene also splits a feature where only its colour changes.
        if (segments.empty() || segments.back().span.end != first - 1)
            segments.push_back({{first - 1, 0}, reverse});
        segments.back().span.end = first > last ? length : last;
        if (first > last)
            segments.push_back({{0, last}, reverse});
    }
    if (reverse)
        std::ranges::reverse(segments);
    return segments.empty() ? "" : toString(locationOf(segments));
}

/// The feature, and one more for each segment that has a name of its own.
void readFeature(QXmlStreamReader& xml, Position length, std::vector<ForeignFeature>& features)
{
    ForeignFeature feature{0, textOf(xml, "type")};
    const bool reverse = textOf(xml, "directionality") == "2";
    feature.qualifiers.emplace_back("label", textOf(xml, "name"));
    std::vector<std::string> ranges;
    std::string qualifier;
    std::vector<ForeignFeature> segments;
    while (!xml.atEnd() && !(xml.readNext() == QXmlStreamReader::EndElement && xml.name() == u"Feature")) {
        if (!xml.isStartElement())
            continue;
        if (const std::string name = xml.name() == u"Segment" ? textOf(xml, "name") : ""; !trim(name).empty())
            segments.push_back(
                {0, "misc_feature", locationOfRanges({textOf(xml, "range")}, reverse, length), {{"note", name}}});
        if (xml.name() == u"Segment" && textOf(xml, "type") != "gap")
            ranges.push_back(textOf(xml, "range"));
        else if (xml.name() == u"Q")
            qualifier = textOf(xml, "name");
        else if (xml.name() == u"V")
            feature.qualifiers.emplace_back(
                qualifier, textOf(xml, "predef") +
                               (textOf(xml, "predef").empty() || textOf(xml, "text").empty() ? "" : ":") +
                               textOf(xml, "text") + textOf(xml, "int"));
    }
    feature.location = locationOfRanges(ranges, reverse, length);
    features.push_back(std::move(feature));
    std::ranges::move(segments, std::back_inserter(features));
}

void forEachElement(std::string_view packet, Importer& importer, const std::function<void(QXmlStreamReader&)>& visit)
{
    try {
        if (!packet.empty())
            walkXml(QByteArray(packet.data(), std::ssize(packet)), [&](QXmlStreamReader& xml) {
                if (xml.isStartElement())
                    visit(xml);
            });
    } catch (const Failure& failure) {
        importer.damaged(Message::tr("Some of the annotation is lost. %1").with(failure.message()));
    }
}

} // namespace

void readSnapGene(std::string_view bytes, Importer& importer)
{
    importer.open(0, QFileInfo(importer.result.name).completeBaseName().toStdString());
    std::map<std::uint8_t, std::string_view> packets;
    for (std::string_view rest = bytes; !rest.empty();) {
        const std::size_t size = rest.size() < 5 ? 0 : qFromBigEndian<quint32>(rest.data() + 1);
        if (rest.size() < 5 || size > rest.size() - 5) {
            importer.damaged(Message::tr("The file is cut off: the part at byte %1 is incomplete.")
                                 .with(bytes.size() - rest.size()));
            break;
        }
        packets.emplace(static_cast<std::uint8_t>(rest[0]), rest.substr(5, size));
        rest.remove_prefix(5 + size);
    }
    const Packet kind = packets.contains(ProteinPacket) ? ProteinPacket
                        : packets.contains(RnaPacket)   ? RnaPacket
                                                        : DnaPacket;
    const std::string_view residues = packets[kind];
    if (residues.empty())
        return importer.damaged(Message::tr("The record has no residues."));

    std::string organism;
    bool synthetic = false;
    forEachElement(packets[NotesPacket], importer, [&](QXmlStreamReader& xml) {
        const QString name = xml.name().toString();
        if (name != "Organism" && name != "Type" && name != "Description" && name != "Comments")
            return;
        const std::string text = withoutMarkup(textWithin(xml));
        synthetic = synthetic || (name == "Type" && text == "Synthetic");
        if (name == "Organism")
            organism = text;
        else if (name != "Type" && !trim(text).empty())
            importer.leftOut(Message::tr("The definition: %1").with(storable(text)));
    });
    // Of a synthetic molecule, SnapGene keeps the laboratory host there.
    if (synthetic && !trim(organism).empty() && !equalsIgnoringCase(organism, "unspecified"))
        importer.leftOut(
            Message::tr("The molecule is synthetic, so its host \"%1\" is not its organism.").with(storable(organism)));
    if (synthetic)
        organism = syntheticConstruct;
    auto sequence = importer.sequenceOf({residues.substr(1),
                                         kind == ProteinPacket ? Molecule::Protein
                                         : kind == RnaPacket   ? Molecule::Rna
                                                               : Molecule::Dna,
                                         organism});
    if (!sequence)
        return;
    std::vector<ForeignFeature> features;
    forEachElement(packets[FeaturesPacket], importer, [&](QXmlStreamReader& xml) {
        if (xml.name() == u"Feature")
            readFeature(xml, sequence->residues.size(), features);
    });
    forEachElement(packets[PrimersPacket], importer, [&](QXmlStreamReader& xml) {
        if (xml.name() == u"Primer")
            importer.leftOut(Message::tr("The primer \"%1\": %2").with(textOf(xml, "name"), textOf(xml, "sequence")));
    });
    adoptFeatures(importer, *sequence, std::move(features),
                  {.circular = kind != ProteinPacket && (residues[0] & 1) != 0});
    importer.keep(std::move(*sequence));
}

} // namespace st26
