#include "core/office/xlsx_reader.h"
#include "core/office/package.h"
#include "core/office/xlsx_styles.h"
#include <QRegularExpression>
#include <set>

namespace st26 {

namespace {

/// A sheet may have cells far apart, and each one between takes room.
constexpr std::int64_t maxCells = 10'000'000;
constexpr qsizetype fullCell = 32'767;
constexpr int maxColumns = 16'384;

struct Run {
    QString text;
    /// Nothing if it is set as its cell is.
    std::optional<Look> look{};
};

using Runs = std::vector<Run>;

QString unescaped(QString text)
{
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    if (!text.contains(u"_x"))
        return text;
    QString plain;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        plain += QStringView(text).mid(done, match.capturedStart() - done);
        plain += QChar(match.captured(1).toUShort(nullptr, 16));
        done = match.capturedEnd();
    }
    return plain + text.mid(done);
}

/// A string item, plain or in runs, without its phonetic guides.
Runs readRuns(QXmlStreamReader& xml)
{
    Runs runs;
    while (xml.readNextStartElement()) {
        if (xml.name() == u"t") {
            runs.push_back({unescaped(textWithin(xml))});
            continue;
        }
        const bool isRun = xml.name() == u"r";
        std::optional<Look> look;
        while (xml.readNextStartElement()) {
            if (isRun && xml.name() == u"t") {
                runs.push_back({unescaped(textWithin(xml)), look});
                continue;
            }
            look.emplace();
            for (; xml.readNextStartElement(); xml.skipCurrentElement())
                applyFontProperty(*look, xml.name(),
                                  attributeOf(xml, u"val") + attributeOf(xml, u"rgb") + attributeOf(xml, u"theme"));
        }
    }
    return runs;
}

/// The column and the row of "B4", from 1; 0 for what it does not say.
std::pair<int, Line> cellOf(QStringView reference)
{
    int column = 0;
    qsizetype at = 0;
    for (; at < std::min<qsizetype>(reference.size(), 3) && reference[at] >= u'A' && reference[at] <= u'Z'; ++at)
        column = column * 26 + (reference[at].unicode() - 'A' + 1);
    return {column, reference.mid(at).toUInt()};
}

bool saysHidden(const QXmlStreamReader& xml)
{
    const QString hidden = attributeOf(xml, u"hidden");
    return !hidden.isEmpty() && isOn(hidden);
}

class SheetReader {
public:
    SheetReader(const std::vector<Runs>& strings, const SheetStyles& styles, Block& sheet,
                std::vector<Omission>& omissions)
        : strings_(strings), styles_(styles), sheet_(sheet), rows_(sheet.rows), omissions_(omissions)
    {
    }

    void take(QXmlStreamReader& xml, const Progress& progress)
    {
        if (xml.name() == u"c") {
            readCell(xml);
        } else if (xml.name() == u"row") {
            line_ = std::max(line_ + 1, attributeOf(xml, u"r").toUInt());
            column_ = 0;
            if (saysHidden(xml))
                hiddenRows_.insert(line_);
            if (progress && line_ % 1024 == 0)
                progress(0);
        } else if (xml.name() == u"col" && saysHidden(xml)) {
            const int first = std::clamp(attributeOf(xml, u"min").toInt(), 1, maxColumns);
            const int last = std::clamp(attributeOf(xml, u"max").toInt(), first, maxColumns);
            std::fill(hiddenColumns_.begin() + first - 1, hiddenColumns_.begin() + last, true);
        } else if (xml.name() == u"mergeCell") {
            merge(attributeOf(xml, u"ref"));
        }
    }

    /// Merges come first: one that begins in a hidden row still shows in the others.
    void hide()
    {
        std::map<int, QStringList> columns;
        std::erase_if(rows_, [&](Row& row) {
            QStringList texts;
            const bool hidden = hiddenRows_.contains(row.line);
            for (int column = 0; column < row.size(); ++column) {
                const bool inHiddenColumn = column < maxColumns && hiddenColumns_[column];
                if ((hidden || inHiddenColumn) && !row[column].blank())
                    (hidden ? texts : columns[column]) << std::exchange(row.cells[column], {.withdrawn = true}).text;
            }
            if (!texts.isEmpty())
                omissions_.push_back({Omission::Kind::Hidden, placeOf(row.line, 0), texts.join(' ')});
            return std::ranges::all_of(row.cells, &Cell::blank);
        });
        for (const auto& [column, texts] : columns)
            omissions_.push_back({Omission::Kind::Hidden, placeOf(0, column + 1), texts.mid(0, 50).join(' ')});
    }

private:
    Place placeOf(Line line, int column) const { return {Place::Kind::Sheet, line, sheet_.place.name, 0, column}; }

    void count(std::int64_t cells, std::int64_t characters)
    {
        if ((cells_ += cells) > maxCells || (characters_ += characters) > maxUnpackedSize)
            throw Failure(Message::tr("The file unpacks to more than the limit of %1 MB.").with(maxUnpackedSize >> 20));
    }

    Cell& slotIn(Row& row, int column)
    {
        count(std::max(0, column - row.size()), 0);
        row.cells.resize(std::max(row.size(), column));
        return row.cells[column - 1];
    }

    void readCell(QXmlStreamReader& xml)
    {
        column_ = std::max(column_ + 1, cellOf(attributeOf(xml, u"r")).first);
        const QString type = attributeOf(xml, u"t");
        const std::size_t style = attributeOf(xml, u"s").toUInt();
        bool formula = false;
        std::optional<QString> value;
        Runs runs;
        while (xml.readNextStartElement()) {
            formula = formula || xml.name() == u"f";
            if (xml.name() == u"is")
                runs = readRuns(xml);
            else if (xml.name() == u"v")
                value = textWithin(xml);
            else
                xml.skipCurrentElement();
        }
        const bool stored = value && (!value->isEmpty() || type == u"str");
        if (stored && type == u"s" && value->toULongLong() >= strings_.size())
            return xml.raiseError(Message::tr("A cell names a text that the workbook does not have.").text());
        if (stored)
            runs = type == u"s"                     ? strings_[value->toULongLong()]
                   : type == u"b"                   ? Runs{{isOn(*value) ? "TRUE" : "FALSE"}}
                   : type == u"n" || type.isEmpty() ? Runs{{styles_.shown(*value, style)}}
                                                    : Runs{{unescaped(*value)}};
        qsizetype size = 0;
        for (const Run& run : runs) {
            count(0, run.text.size());
            size += run.text.size();
            builder_.add(run.text, run.look.value_or(styles_.lookOf(style)));
        }
        Cell cell = builder_.takeCell();
        cell.fault = formula && !stored && runs.empty() ? Cell::Fault::NoValue
                     : type == u"e"                     ? Cell::Fault::Error
                     : size == fullCell                 ? Cell::Fault::Full
                                                        : Cell::Fault::None;
        for (const Omission& omission : builder_.takeOmissions())
            omissions_.push_back({omission.kind, placeOf(line_, column_), omission.text});
        if (cell.blank() && !cell.withdrawn)
            return;
        if (rows_.empty() || rows_.back().line != line_)
            rows_.push_back({line_});
        slotIn(rows_.back(), column_) = std::move(cell);
        width_ = std::max(width_, column_);
    }

    void merge(const QString& range)
    {
        const auto [left, top] = cellOf(range.section(':', 0, 0));
        const auto [right, bottom] = cellOf(range.section(':', -1));
        auto row = std::ranges::lower_bound(rows_, top, {}, &Row::line);
        if (row == rows_.end() || row->line != top || left < 1)
            return;
        const Cell first = (*row)[left - 1];
        for (; row != rows_.end() && row->line <= bottom; ++row) {
            count(1, 0);
            for (int column = left; column <= std::min(right, width_); ++column) {
                count(1, first.text.size());
                Cell& cell = slotIn(*row, column) = first;
                cell.fromLeft = column > left;
                cell.fromAbove = row->line > top;
            }
        }
    }

    const std::vector<Runs>& strings_;
    const SheetStyles& styles_;
    const Block& sheet_;
    Table& rows_;
    std::vector<Omission>& omissions_;
    CellBuilder builder_;
    std::set<Line> hiddenRows_;
    std::vector<bool> hiddenColumns_ = std::vector<bool>(maxColumns);
    Line line_ = 0;
    int column_ = 0;
    int width_ = 0;
    std::int64_t cells_ = 0;
    std::int64_t characters_ = 0;
};

} // namespace

Content readWorkbook(Package& package, const std::string& part, const QString& wanted, const Progress& progress)
{
    const QDomElement workbook = package.rootOf(part);
    const QString from1904 = attributeOf(childOf(workbook, u"workbookPr"), u"date1904");
    const SheetStyles styles(package.rootOf(package.partOf(part, u"styles", "styles.xml")),
                             !from1904.isEmpty() && isOn(from1904));
    std::vector<Runs> strings;
    package.archive.readXml(package.partOf(part, u"sharedStrings", "sharedStrings.xml"), [&](QXmlStreamReader& xml) {
        if (xml.isStartElement() && xml.name() == u"si")
            strings.push_back(readRuns(xml));
    });
    const std::vector<Package::Relation> relations = package.relationsOf(part);
    Content content{Content::Kind::Workbook};
    for (const QDomElement& listed : childrenOf(childOf(workbook, u"sheets"))) {
        Block& sheet = content.blocks.emplace_back(Block{{Place::Kind::Sheet, 0, attributeOf(listed, u"name")}});
        sheet.hidden = attributeOf(listed, u"state").endsWith("idden");
        if (wanted.isEmpty() ? sheet.hidden : sheet.place.name != wanted)
            continue;
        const auto relation = std::ranges::find(relations, attributeOf(listed, u"id"), &Package::Relation::id);
        if (relation == relations.end() || !package.archive.has(relation->part))
            throw Failure(Message::tr("The file is damaged: its sheet \"%1\" is missing.").with(sheet.place.name));
        SheetReader reader(strings, styles, sheet, content.omissions);
        package.archive.readXml(relation->part, [&](QXmlStreamReader& xml) {
            if (xml.isStartElement())
                reader.take(xml, progress);
        });
        reader.hide();
    }
    return content;
}

} // namespace st26
