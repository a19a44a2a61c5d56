#include "core/office/office_file.h"
#include "core/base/latin.h"
#include "core/base/strings.h"
#include "core/io/decoding.h"
#include "core/io/file_kind.h"
#include "core/office/docx_reader.h"
#include "core/office/outline.h"
#include "core/office/package.h"
#include "core/office/xlsx_reader.h"
#include <QRegularExpression>

namespace st26 {

namespace {

/// An old Office file names its streams in UTF-16.
bool hasStream(std::string_view bytes, std::string_view name)
{
    std::string wide;
    for (const char c : name)
        wide += {c, '\0'};
    return contains(bytes, wide);
}

Message refusalOf(FileKind kind, std::string_view bytes)
{
    if (kind == FileKind::Pdf)
        return Message::tr("This is a PDF document, from which residues cannot be read reliably. Ask for the file that "
                           "it was made from, or paste the sequences as text.");
    if (kind == FileKind::Rtf)
        return Message::tr("This is a Rich Text (RTF) document. Open it in Word, and save it as .docx.");
    if (hasStream(bytes, "EncryptedPackage"))
        return Message::tr(
            "This Word or Excel file is encrypted with a password. Open it, and save a copy without one.");
    if (hasStream(bytes, "WordDocument"))
        return Message::tr("This is an old Word (.doc) file. Open it in Word, and save it as .docx.");
    return Message::tr("This is an old Excel (.xls) or Word (.doc) file. Save it as .xlsx or .docx.");
}

} // namespace

bool isOfficeFile(std::string_view bytes)
{
    const FileKind kind = kindOfFile(bytes.substr(0, 16));
    return kind == FileKind::Zip || kind == FileKind::Pdf || kind == FileKind::OldOffice || kind == FileKind::Rtf;
}

Content readOfficeFile(std::string_view bytes, const QString& sheet, const Progress& progress)
{
    if (const FileKind kind = kindOfFile(bytes); kind != FileKind::Zip)
        throw Failure(refusalOf(kind, bytes));
    Package package(bytes);
    std::string main = package.partOf({}, u"officeDocument", "word/document.xml");
    if (main.empty() && package.archive.has("xl/workbook.xml"))
        main = "xl/workbook.xml";
    if (main.empty())
        throw Failure(package.archive.has("mimetype")
                          ? Message::tr("This is an OpenDocument file. Save it as .xlsx or .docx.")
                          : Message::tr("This is an archive. Unpack it first."));
    const QString root = main.ends_with(".bin") ? QString() : package.archive.rootNameOf(main);
    if (root == "workbook")
        return readWorkbook(package, main, sheet, progress);
    if (root != "document")
        throw Failure(Message::tr("This Office file is neither a Word document nor an Excel workbook that can be read. "
                                  "Save its content as .docx or .xlsx."));
    return readDocument(package, main, progress);
}

Content contentOfText(std::string_view text)
{
    static const QRegularExpression gap(R"(\t| *\| *| {2,})");
    static const QRegularExpression narrowGap(R"(\t| *\| *)");
    static const QRegularExpression heading(
        R"(^\W*(?:\S+ ){0,3}(?:SEQ\W{0,2}ID\W{0,3}(?:NO|Nr)?S?|配列番号|序列号|서열\s?번호)\W*$)",
        QRegularExpression::CaseInsensitiveOption);
    Content content;
    Outline outline(Place::Kind::Line);
    bool inTable = false;
    Line number = 0;
    for (const std::string_view bytes : split(text, '\n')) {
        ++number;
        if (trim(bytes).empty())
            continue;
        const QString line = toQString(bytes);
        const bool ruled = line.contains('\t') || line.contains('|');
        const QStringList cells = ruled                 ? line.split(narrowGap)
                                  : line.contains("  ") ? line.trimmed().split(gap)
                                                        : QStringList();
        const bool heads = cells.size() > 1 && std::ranges::any_of(cells, [](const QString& cell) {
                               return cell.size() < 60 && plainOf(cell).contains(heading);
                           });
        inTable = heads ||
                  (inTable && cells.size() > 1 && (ruled || cells.size() + 1 >= content.blocks.back().rows[0].size()));
        if (heads)
            content.blocks.push_back({outline.enterTable(number)});
        if (!inTable) {
            content.blocks.push_back({outline.enter(line, number), {line}});
            continue;
        }
        Row& row = content.blocks.back().rows.emplace_back(Row{number});
        for (const QString& cell : cells)
            row.cells.push_back({cell});
    }
    content.title = outline.title();
    return content;
}

Content readSpecification(std::string_view bytes, const QString& name, const Progress& progress)
{
    try {
        if (isOfficeFile(bytes))
            return readOfficeFile(bytes, {}, progress);
        std::string text = decode(std::string(bytes)).text;
        if (trim(text).empty())
            throw Failure(Message::tr("The file is empty."));
        if (contains(text, '\0') || contains(text.substr(0, 2000), "<ST26SequenceListing"))
            throw Failure(Message::tr("A specification must be a .docx or plain text file. Save it as one of those."));
        normaliseLineEnds(text);
        return contentOfText(withPlainSpaces(std::move(text)));
    } catch (const Failure& failure) {
        throw Failure(Message::tr("%1: %2", "file and message").with(name, failure.message()));
    }
}

} // namespace st26
