#include "core/office/docx_reader.h"
#include "core/io/files.h"
#include "core/office/outline.h"
#include "core/office/package.h"
#include "core/office/word_numbering.h"

namespace st26 {

namespace {

constexpr int widestCell = 64;
constexpr std::int64_t maxCells = 10'000'000;

/// Reads down through one part. It counts every element, so that an anchor finds its own again.
class Walk {
public:
    explicit Walk(QXmlStreamReader& xml) : xml_(xml) {}

    /// Calls `visit` at the start of each child of the open element, and skips what that leaves unread.
    template <class Visit>
    void children(const Visit& visit)
    {
        const std::size_t depth = depth_;
        while (depth_ >= depth && !xml_.atEnd()) {
            if (step() == QXmlStreamReader::StartElement && depth_ == depth + 1)
                visit(xml_.name());
        }
    }

    QString text()
    {
        QString text;
        for (const std::size_t depth = depth_; depth_ >= depth && !xml_.atEnd();) {
            if (step() == QXmlStreamReader::Characters)
                text += xml_.text();
        }
        return text;
    }

    QString value(QStringView name = u"val") const { return attributeOf(xml_, name); }
    int element() const { return element_; }
    bool inWord() const { return xml_.namespaceUri().contains(u"wordprocessingml"); }

private:
    QXmlStreamReader::TokenType step()
    {
        const QXmlStreamReader::TokenType token = xml_.readNext();
        element_ += token == QXmlStreamReader::StartElement ? 1 : 0;
        depth_ += token == QXmlStreamReader::StartElement ? 1 : token == QXmlStreamReader::EndElement ? -1 : 0;
        if (depth_ > maxXmlDepth)
            xml_.raiseError(Message::tr("Elements nest deeper than the limit of %1.").text(maxXmlDepth));
        return token;
    }

    QXmlStreamReader& xml_;
    std::size_t depth_ = 1;
    int element_ = 0;
};

class DocumentReader {
public:
    DocumentReader(Package& package, const std::string& main, const Progress& progress)
        : package_(package), progress_(progress),
          styles_(package.rootOf(package.partOf(main, u"styles", "styles.xml"))),
          numbering_(package.rootOf(package.partOf(main, u"numbering", "numbering.xml")), styles_)
    {
    }

    void read(const std::string& part)
    {
        if (part.empty())
            return;
        content_.parts.push_back(part);
        notes_ = 0;
        package_.archive.readXml(part, [this](QXmlStreamReader& xml) {
            if (!xml.isStartElement())
                return;
            Walk walk(xml);
            walk_ = &walk;
            readBlocks({});
            walk_ = nullptr;
        });
    }

    Content finish()
    {
        content_.title = outline_.title();
        return std::move(content_);
    }

private:
    /// Where paragraphs go: to the document, or into a cell.
    struct Target {
        CellBuilder* cell = nullptr;
        Place place{};
        bool deleted = false;
    };

    struct Paragraph {
        CellBuilder& text;
        QString style{};
        ListLevel numbering{};
        Look look{};
        Look mark{};
        std::vector<Omission::Kind> objects{};
    };

    int part() const { return static_cast<int>(content_.parts.size()) - 1; }

    void readBlocks(const Target& target)
    {
        // A paragraph whose mark is deleted runs on into the next.
        CellBuilder text;
        walk_->children([&](QStringView name) { readBlock(name, target, text); });
        if (!text.empty())
            deliver(text, target, {});
    }

    void readBlock(QStringView name, const Target& target, CellBuilder& text)
    {
        if (name == u"p") {
            readParagraph(target, text);
        } else if (name == u"tbl") {
            if (!text.empty())
                deliver(text, target, {});
            readTable(target.deleted);
        } else if (name == u"altChunk") {
            content_.omissions.push_back({Omission::Kind::Embedded, {Place::Kind::Paragraph, count_ + 1}});
        } else if (name == u"footnote" || name == u"endnote") {
            if (const QString type = walk_->value(u"type"); type.isEmpty() || type == "normal")
                readBlocks({nullptr, {Place::Kind::Note, 0, QString::number(++notes_)}});
        } else if (name != u"Fallback" && !name.endsWith(u"Pr")) {
            Target inner = target;
            inner.deleted = target.deleted || name == u"del" || name == u"moveFrom";
            walk_->children([&](QStringView child) { readBlock(child, inner, text); });
        }
    }

    Place deliver(CellBuilder& text, const Target& target, const QString& style)
    {
        Cell cell = text.takeCell(part());
        Place place = target.place;
        place.line = count_;
        if (target.cell) {
            target.cell->append(cell);
            return place;
        }
        if (place.kind != Place::Kind::Note)
            place = outline_.enter(cell.text, count_, style.startsWith("heading"), style == "title");
        if (!cell.blank())
            content_.blocks.push_back({place, std::move(cell)});
        return place;
    }

    void readParagraph(const Target& target, CellBuilder& text)
    {
        Paragraph paragraph{text};
        paragraph.look.deleted = paragraph.mark.deleted = target.deleted;
        readInline(paragraph, false);
        if (++count_ % 1024 == 0 && progress_)
            progress_(0);
        std::vector<Omission> omissions = text.takeOmissions();
        const WordStyles::Style& style = styles_[paragraph.style];
        const bool gone = paragraph.mark.deleted || paragraph.mark.hidden;
        const ListLevel own = paragraph.numbering;
        const QString label = gone ? QString()
                                   : numbering_.next({own.list ? own.list : style.numbering.list,
                                                      own.level ? own.level : style.numbering.level},
                                                     paragraph.style);
        if (!label.isEmpty() && !paragraph.mark.struck)
            text.prepend(label + ' ');
        Place place =
            gone ? (target.cell ? target.place : outline_.enter({}, count_)) : deliver(text, target, style.name);
        place.line = count_;
        for (const Omission::Kind kind : paragraph.objects)
            omissions.push_back({kind, {}});
        for (const Omission& omission : omissions) {
            if (omission.kind >= Omission::Kind::Picture || !omission.text.trimmed().isEmpty())
                content_.omissions.push_back({omission.kind, place, omission.text});
        }
    }

    void readInline(Paragraph& paragraph, bool deleted)
    {
        walk_->children([&](QStringView name) {
            if (name == u"r")
                readRun(paragraph, deleted);
            else if (name == u"pPr")
                readParagraphProperties(paragraph);
            else if (name != u"Fallback" && !name.endsWith(u"Pr") && name != u"rt")
                readInline(paragraph, deleted || name == u"del" || name == u"moveFrom");
        });
    }

    void readParagraphProperties(Paragraph& paragraph)
    {
        walk_->children([&](QStringView name) {
            if (name == u"pStyle") {
                paragraph.style = walk_->value();
                applyStyle(paragraph.look, styles_[paragraph.style]);
                paragraph.mark = paragraph.look;
            } else if (name == u"rPr") {
                readRunProperties(paragraph.mark);
            } else if (name == u"numPr") {
                walk_->children([&](QStringView child) {
                    if (child == u"numId" || child == u"ilvl")
                        (child == u"numId" ? paragraph.numbering.list : paragraph.numbering.level) =
                            walk_->value().toInt();
                });
            }
        });
    }

    void readRunProperties(Look& look)
    {
        walk_->children([&](QStringView name) {
            if (name == u"rStyle")
                applyStyle(look, styles_[walk_->value()]);
            else
                applyRunProperty(look, name, walk_->value(name == u"rFonts" ? u"ascii" : u"val"));
        });
    }

    void readRun(Paragraph& paragraph, bool deleted)
    {
        Look look = paragraph.look;
        look.deleted = look.deleted || deleted;
        // The runs of an equation cannot take a tracked insertion.
        const bool ordinary = walk_->inWord();
        walk_->children([&](QStringView name) {
            const int element = ordinary ? walk_->element() : -1;
            if (name == u"t" || name == u"delText") {
                paragraph.text.add(walk_->text(), look, element);
            } else if (name == u"rPr") {
                readRunProperties(look);
            } else if (name == u"tab" || name == u"ptab" || name == u"br" || name == u"cr" ||
                       name == u"noBreakHyphen") {
                paragraph.text.add(name.endsWith(u"tab") ? u"\t" : name.size() == 2 ? u"\n" : u"-", look, element);
            } else if (name == u"sym") {
                Look sign = look;
                sign.symbolFont = walk_->value(u"font") == "Symbol";
                const char16_t code = walk_->value(u"char").toUShort(nullptr, 16);
                const bool known = code >= ' ' && (sign.symbolFont || code < 0xD800);
                paragraph.text.add(QString(QChar(known ? code : u'\uFFFD')), sign, element);
            } else if (name == u"ruby") {
                readInline(paragraph, deleted);
            } else if (!look.unseen() && name != u"instrText") {
                const bool object = name == u"object";
                if (const bool picture = readDrawing(); picture || object)
                    paragraph.objects.push_back(object ? Omission::Kind::Embedded : Omission::Kind::Picture);
            }
        });
    }

    /// Reads its text boxes. True if it has a picture.
    bool readDrawing()
    {
        bool picture = false;
        walk_->children([&](QStringView name) {
            if (name == u"txbxContent")
                readBlocks({});
            else if (name == u"blip" || name == u"imagedata" || name == u"pic" || name == u"chart")
                picture = true;
            else if (name != u"Fallback")
                picture = readDrawing() || picture;
        });
        return picture;
    }

    /// Calls `visit` for each element of this name, also within content controls.
    template <class Visit>
    void forEach(QStringView wanted, const Visit& visit)
    {
        walk_->children([&](QStringView name) {
            if (name == u"sdt" || name == u"sdtContent" || name == u"customXml")
                forEach(wanted, visit);
            else if (name == wanted || name == u"trPr")
                visit(name == wanted);
        });
    }

    void readTable(bool deleted)
    {
        Block table{outline_.enterTable(count_ + 1)};
        // Tables and text boxes within it come after it.
        const std::size_t index = content_.blocks.size();
        forEach(u"tr", [&](bool isRow) {
            if (isRow)
                readRow(table, deleted);
        });
        if (!table.rows.empty())
            content_.blocks.insert(content_.blocks.begin() + static_cast<std::ptrdiff_t>(index), std::move(table));
    }

    void readRow(Block& table, bool deleted)
    {
        Row row{count_ + 1};
        forEach(u"tc", [&](bool isCell) {
            if (isCell)
                return readCell(table, row, deleted);
            walk_->children([&](QStringView name) {
                deleted = deleted || name == u"del" || (name == u"hidden" && isOn(walk_->value()));
                if (name == u"gridBefore" && row.cells.empty())
                    row.cells.resize(std::clamp(walk_->value().toInt(), 0, widestCell));
            });
        });
        if ((cells_ += row.size()) > maxCells)
            throw Failure(Message::tr("The file unpacks to more than the limit of %1 MB.").with(maxUnpackedSize >> 20));
        if (!deleted)
            table.rows.push_back(std::move(row));
    }

    void readCell(const Block& table, Row& row, bool deleted)
    {
        CellBuilder whole;
        CellBuilder text;
        Target target{&whole, table.place, deleted};
        target.place.row = static_cast<int>(table.rows.size()) + 1;
        int span = 1;
        bool fromAbove = false;
        bool fromLeft = false;
        walk_->children([&](QStringView name) {
            if (name != u"tcPr")
                return readBlock(name, target, text);
            walk_->children([&](QStringView child) {
                span = child == u"gridSpan" ? std::clamp(walk_->value().toInt(), 1, widestCell) : span;
                fromAbove = fromAbove || (child == u"vMerge" && walk_->value() != "restart");
                fromLeft = fromLeft || (child == u"hMerge" && walk_->value() != "restart");
            });
        });
        if (!text.empty())
            deliver(text, target, {});
        Cell cell = whole.takeCell(part());
        if ((fromAbove && !table.rows.empty()) || (fromLeft && !row.cells.empty())) {
            const Cell& first = fromLeft && !row.cells.empty() ? row.cells.back() : table.rows.back()[row.size()];
            if (!cell.blank() && cell.text != first.text)
                content_.omissions.push_back({Omission::Kind::Hidden, target.place, cell.text});
            cell = {.text = first.text, .fromLeft = fromLeft, .fromAbove = fromAbove};
        }
        row.cells.push_back(cell);
        row.cells.resize(row.size() + span - 1, {.text = cell.text, .fromLeft = true, .fromAbove = cell.fromAbove});
    }

    Package& package_;
    const Progress& progress_;
    WordStyles styles_;
    WordNumbering numbering_;
    Outline outline_{Place::Kind::Paragraph};
    Content content_{Content::Kind::Document};
    Walk* walk_ = nullptr;
    Line count_ = 0;
    int notes_ = 0;
    std::int64_t cells_ = 0;
};

} // namespace

Content readDocument(Package& package, const std::string& part, const Progress& progress)
{
    DocumentReader reader(package, part, progress);
    reader.read(part);
    reader.read(package.partOf(part, u"footnotes", "footnotes.xml"));
    reader.read(package.partOf(part, u"endnotes", "endnotes.xml"));
    return reader.finish();
}

} // namespace st26
