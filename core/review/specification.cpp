#include "core/review/specification.h"
#include "core/base/latin.h"
#include "core/base/strings.h"
#include "core/io/decoding.h"
#include "core/io/file_kind.h"
#include "core/io/zip_archive.h"
#include "core/mentions/citations.h"
#include <QRegularExpression>

namespace st26 {

namespace {

/// Full-width forms, odd spaces, dashes and primes as their plain counterparts.
QString normalised(const QString& text)
{
    QString plain = toQString(withPlainSpaces(text.toStdString()))
                        .replace(QChar(0xB4), '\'')
                        .normalized(QString::NormalizationForm_KC);
    for (QChar& c : plain) {
        if ((c >= u'\u2010' && c <= u'\u2015') || c == u'\u2212')
            c = u'-';
        else if (c == u'\u2018' || c == u'\u2019' || c == u'\u2032')
            c = u'\'';
    }
    return plain;
}

class WordReader {
public:
    explicit WordReader(std::vector<Passage>& passages) : passages_(passages) {}

    void take(QXmlStreamReader& xml)
    {
        const QStringView name = xml.name();
        if (xml.isEndElement())
            return close(name);
        if (!xml.isStartElement())
            return;
        if (name == u"del" || name == u"moveFrom" || name == u"Fallback" || name == u"pPr" || name == u"rt" ||
            name == u"tcPrChange")
            textWithin(xml);
        else if (name == u"p")
            paragraphs_.emplace_back();
        else if (name == u"tbl")
            rows_.push_back({0, {}, ++tables_});
        else if (name == u"tr" && !rows_.empty())
            rows_.back().line = count_ + 1;
        else if (name == u"tc" && !rows_.empty())
            rows_.back().cells.append(QString());
        else if (name == u"gridSpan" || name == u"gridBefore")
            widen(std::clamp(attributeOf(xml, u"val").toInt(), 1, 64) - (name == u"gridSpan" ? 1 : 0));
        else if (!paragraphs_.empty())
            paragraphs_.back() += name == u"tab"                   ? "\t"
                                  : name == u"br" || name == u"cr" ? "\n"
                                  : name == u"noBreakHyphen"       ? "-"
                                  : name == u"t"                   ? textWithin(xml)
                                                                   : QString();
    }

private:
    void widen(int columns)
    {
        if (!rows_.empty())
            rows_.back().cells.resize(rows_.back().cells.size() + columns);
    }

    void close(QStringView name)
    {
        if (name == u"p" && !paragraphs_.empty()) {
            const QString text = normalised(paragraphs_.back());
            paragraphs_.pop_back();
            ++count_;
            if (rows_.empty() || rows_.back().cells.isEmpty())
                passages_.push_back({count_, {text}});
            else
                rows_.back().cells.back() += (rows_.back().cells.back().isEmpty() ? "" : "\n") + text;
        } else if (name == u"tr" && !rows_.empty()) {
            passages_.push_back(rows_.back());
            rows_.back().cells.clear();
        } else if (name == u"tbl" && !rows_.empty()) {
            rows_.pop_back();
        }
    }

    std::vector<Passage>& passages_;
    std::vector<QString> paragraphs_;
    std::vector<Passage> rows_;
    Line count_ = 0;
    int tables_ = 0;
};

/// A table in plain text starts at a line with a cell that reads "SEQ ID NO".
std::vector<Passage> passagesOfText(const QString& text)
{
    static const QRegularExpression gap(R"(\t| *\| *| {2,})");
    static const QRegularExpression narrowGap(R"(\t| *\| *)");
    std::vector<Passage> passages;
    int tables = 0;
    bool inTable = false;
    bool inParagraph = false;
    Line number = 0;
    for (const QString& line : text.split('\n')) {
        ++number;
        if (line.trimmed().isEmpty()) {
            inParagraph = false;
            continue;
        }
        const QStringList cells = line.contains(narrowGap) ? line.split(narrowGap) : line.trimmed().split(gap);
        const bool heads = cells.size() > 1 && std::ranges::any_of(cells, isNumberHeading);
        tables += heads ? 1 : 0;
        inTable = heads || (inTable && cells.size() > 1 &&
                            (line.contains(narrowGap) || cells.size() + 1 >= passages.back().cells.size()));
        if (inTable)
            passages.push_back({number, cells, tables});
        else if (inParagraph)
            passages.back().cells[0] += '\n' + line;
        else
            passages.push_back({number, {line}});
        inParagraph = !inTable;
    }
    return passages;
}

Specification readAny(std::string bytes)
{
    const FileKind kind = kindOfFile(bytes);
    if (kind == FileKind::Zip) {
        ZipArchive archive(bytes);
        Specification specification;
        WordReader reader(specification.passages);
        for (const char* part : {"word/document.xml", "word/footnotes.xml", "word/endnotes.xml"})
            archive.readXml(part, [&](QXmlStreamReader& xml) { reader.take(xml); });
        if (archive.has("word/document.xml"))
            return specification;
    }
    std::string text = isBinary(kind) && kind != FileKind::Binary ? "" : decode(std::move(bytes)).text;
    if (kind == FileKind::Empty)
        throw Failure(Message::tr("The file is empty."));
    if (kind == FileKind::Pdf)
        throw Failure(
            Message::tr("This is a PDF document. Use the .docx file that it was made from, or save its text."));
    if (text.empty() || contains(text, '\0') || contains(text.substr(0, 2000), "<ST26SequenceListing"))
        throw Failure(Message::tr("A specification must be a .docx or plain text file. Save it as one of those."));
    normaliseLineEnds(text);
    return {passagesOfText(normalised(toQString(text))), true};
}

} // namespace

Specification readSpecification(std::string bytes, const QString& name)
{
    try {
        return readAny(std::move(bytes));
    } catch (const Failure& failure) {
        throw Failure(Message::tr("%1: %2", "file and message").with(name, failure.message()));
    }
}

} // namespace st26
