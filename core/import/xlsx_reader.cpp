#include "core/import/xlsx_reader.h"
#include "core/base/latin.h"
#include "core/base/strings.h"
#include "core/import/table.h"
#include <QRegularExpression>
#include <QRegularExpressionMatch>
#include <map>

namespace st26 {

namespace {

/// A sheet may have cells far apart, and each one between takes room.
constexpr std::size_t maxCells = 10'000'000;

struct Sheet {
    std::string name;
    std::string member;
};

/// The text of a string item, plain or in runs, without its phonetic guides.
std::string readString(QXmlStreamReader& xml)
{
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        xml.readNext();
        if (xml.isStartElement() && xml.name() == u"t")
            text += xml.readElementText();
        else if (xml.isStartElement() && xml.name() == u"r" && depth == 1)
            ++depth;
        else if (xml.isStartElement())
            xml.skipCurrentElement();
        else if (xml.isEndElement())
            --depth;
    }
    QRegularExpressionMatch match;
    for (qsizetype at = 0; text.contains(u"_x") && (at = text.indexOf(escape, at, &match)) >= 0; ++at)
        text.replace(at, match.capturedLength(), QChar(match.captured(1).toUShort(nullptr, 16)));
    return withPlainSpaces(text.toStdString());
}

std::vector<Sheet> sheetsOf(ZipArchive& archive)
{
    std::map<QString, QString> targets;
    archive.readXml("xl/_rels/workbook.xml.rels", [&](QXmlStreamReader& xml) {
        if (xml.isStartElement() && xml.name() == u"Relationship")
            targets[attributeOf(xml, u"Id")] = attributeOf(xml, u"Target");
    });
    std::vector<Sheet> sheets;
    std::vector<Sheet> hidden;
    archive.readXml("xl/workbook.xml", [&](QXmlStreamReader& xml) {
        if (!xml.isStartElement() || xml.name() != u"sheet")
            return;
        const QString target = targets[attributeOf(xml, u"id")];
        (attributeOf(xml, u"state").endsWith("idden") ? hidden : sheets)
            .push_back({attributeOf(xml, u"name").toStdString(),
                        (target.startsWith('/') ? target.mid(1) : "xl/" + target).toStdString()});
    });
    sheets.insert(sheets.end(), hidden.begin(), hidden.end());
    return sheets;
}

/// From 1; 0 if the cell does not say.
std::size_t columnOf(const QString& reference)
{
    std::size_t column = 0;
    for (qsizetype i = 0; i < std::min<qsizetype>(reference.size(), 3) && reference[i] >= 'A' && reference[i] <= 'Z';
         ++i)
        column = column * 26 + (reference[i].unicode() - 'A' + 1);
    return column;
}

Table tableOf(ZipArchive& archive, const Sheet& sheet, const std::vector<std::string>& strings, Importer& importer)
{
    Table table;
    Line row = 0;
    std::size_t column = 0;
    std::size_t cells = 0;
    std::int64_t bytes = 0;
    QString type;
    const auto put = [&](std::string text) {
        if (trim(text).empty() || column == 0)
            return;
        if (table.empty() || table.back().line != row)
            table.push_back({row});
        std::vector<std::string>& own = table.back().cells;
        cells += column > own.size() ? column - own.size() : 0;
        if (cells > maxCells || (bytes += std::ssize(text)) > maxUnpackedSize)
            throw Failure(Message::tr("The file unpacks to more than the limit of %1 MB.").with(maxUnpackedSize >> 20));
        own.resize(std::max(own.size(), column));
        own[column - 1] = std::move(text);
    };
    archive.readXml(sheet.member, [&](QXmlStreamReader& xml) {
        if (!xml.isStartElement())
            return;
        if (xml.name() == u"row") {
            row = std::max(row + 1, attributeOf(xml, u"r").toUInt());
            column = 0;
            importer.advance(0, 1);
        } else if (xml.name() == u"c") {
            column = std::max(column + 1, columnOf(attributeOf(xml, u"r")));
            type = attributeOf(xml, u"t");
        } else if (xml.name() == u"is") {
            put(readString(xml));
        } else if (xml.name() == u"v") {
            const QString value = xml.readElementText();
            if (type == "s" && value.toULongLong() >= strings.size())
                xml.raiseError(Message::tr("The file is damaged, cut off or protected by a password.").text());
            else
                put(type == "s" ? strings[value.toULongLong()] : value.toStdString());
        }
    });
    return table;
}

} // namespace

void readWorkbook(ZipArchive& archive, Importer& importer)
{
    const std::vector<Sheet> sheets = sheetsOf(archive);
    std::vector<std::string> strings;
    archive.readXml("xl/sharedStrings.xml", [&](QXmlStreamReader& xml) {
        if (xml.isStartElement() && xml.name() == u"si")
            strings.push_back(readString(xml));
    });
    TableShape& shape = importer.result.table;
    for (const Sheet& sheet : sheets)
        shape.sheets.push_back(sheet.name);
    const std::string& wanted = importer.options.sheet;
    if (!wanted.empty() && std::ranges::count(shape.sheets, wanted) == 0)
        throw Failure(
            Message::tr("There is no sheet \"%1\". The sheets are: %2.")
                .with(wanted, joined(std::vector<std::string_view>(shape.sheets.begin(), shape.sheets.end()), ", ")));

    Table best;
    int bestScore = -1;
    for (int index = 0; index < std::ssize(sheets) && bestScore < 3; ++index) {
        if (!wanted.empty() && sheets[index].name != wanted)
            continue;
        Table table = tableOf(archive, sheets[index], strings, importer);
        const int score = (hasResidueColumn(table) ? 2 : 0) + std::min(headingScore(table), 2) / 2 +
                          (headingScore(table) > 0 ? 1 : 0);
        if (score > bestScore) {
            best = std::move(table);
            bestScore = score;
            shape.sheet = index;
        }
    }
    for (int index = 0; index < std::ssize(sheets); ++index) {
        if (index != shape.sheet)
            importer.leftOut(Message::tr("The sheet \"%1\" is not read.").with(sheets[index].name));
    }
    readTable(best, importer);
}

} // namespace st26
