#include "core/io/file_kind.h"

#include "core/base/strings.h"
#include "core/io/decoding.h"
#include "core/io/zipped_listing.h"
#include <QFile>
#include <QFileInfo>
#include <QIODevice>

namespace st26 {

FileKind kindOfFile(std::string_view content)
{
    using namespace std::string_view_literals;
    constexpr std::array<std::pair<std::string_view, FileKind>, 6> signatures{{
        {"%PDF-", FileKind::Pdf},
        {"PK\x03\x04", FileKind::Zip},
        {"\x1F\x8B", FileKind::Gzip},
        {"\xD0\xCF\x11\xE0", FileKind::OldOffice},
        {"{\\rtf", FileKind::Rtf},
        {"\x09\0\0\0\x0ESnapGene"sv, FileKind::SnapGene},
    }};
    for (const auto& [signature, kind] : signatures) {
        if (content.starts_with(signature))
            return kind;
    }
    const std::string_view start = trim(content).substr(0, 1 << 16);
    if (start.empty())
        return FileKind::Empty;
    // The comments of a record may quote anything.
    if (start.starts_with("LOCUS "))
        return FileKind::GenBank;
    if (contains(start, "<ST26SequenceListing") || contains(start, "<?xml"))
        return FileKind::Xml;
    if (contains(start, "<210>") || contains(start, "＜２１０＞") ||
        (contains(start, "<110>") && contains(start, "<120>")))
        return FileKind::St25;
    if (contains(start, '\0'))
        return FileKind::Binary;
    for (const auto line : split(start, contains(start, '\n') ? '\n' : '\r')) {
        // A table may have a column of that name.
        const bool tabular =
            line.starts_with("LOCUS\t") && std::ranges::none_of(line, isDigit) && !contains(start, "ORIGIN");
        if (line.starts_with("LOCUS") && (line.size() == 5 || isSpace(line[5])) && !tabular)
            return FileKind::GenBank;
        if (line.starts_with("ID   ") && (contains(line, ';') || contains(start, "SQ   ")))
            return FileKind::Embl;
        if (trim(line).starts_with('>'))
            return FileKind::Fasta;
        if (const auto text = trim(line);
            text.starts_with('<') && text.find(';') < text.find('>') && contains(text, '>') && !contains(text, "=\""))
            return FileKind::MultiSequence;
    }
    return start.starts_with('<') ? FileKind::Xml : FileKind::Text;
}

bool isBinary(FileKind kind)
{
    return kind >= FileKind::SnapGene && kind <= FileKind::Binary;
}

Message adviceFor(FileKind kind)
{
    switch (kind) {
    case FileKind::Empty:
        return Message::tr("The file is empty.");
    case FileKind::St25:
        return Message::tr("This is an ST.25 text listing, not ST.26 XML. It must be converted.");
    case FileKind::Fasta:
        return Message::tr("This is a FASTA file, not ST.26 XML. It must be converted.");
    case FileKind::MultiSequence:
        return Message::tr("This is a multi-sequence file, not ST.26 XML. It must be converted.");
    case FileKind::GenBank:
        return Message::tr("This is a GenBank file, not ST.26 XML. It must be converted.");
    case FileKind::Embl:
        return Message::tr("This is an EMBL or UniProt file, not ST.26 XML. It must be converted.");
    case FileKind::SnapGene:
        return Message::tr("This is a SnapGene file, not ST.26 XML. It must be converted.");
    case FileKind::Pdf:
        return Message::tr("This is a PDF document, not ST.26 XML. Ask for the file that it was made from.");
    case FileKind::Zip:
        return Message::tr("This is a Word or Excel file, or a zip archive with no XML file in it, and not ST.26 XML.");
    case FileKind::Gzip:
        return Message::tr("This is a gzip archive, not ST.26 XML. Unpack it first.");
    case FileKind::OldOffice:
        return Message::tr("This is an old Word (.doc) or Excel (.xls) file, not ST.26 XML.");
    case FileKind::Rtf:
        return Message::tr("This is a Rich Text (RTF) document, not ST.26 XML. Save it as plain text.");
    case FileKind::Binary:
        return Message::tr("This is not a text file, and so not ST.26 XML.");
    default:
        return Message::tr("This is plain text, not ST.26 XML, which begins with <?xml.");
    }
}

FileKind kindOfFileAt(const QString& path)
{
    QFile file(path);
    const std::string start =
        QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly) ? file.read(1 << 16).toStdString() : "";
    const FileKind kind = kindOfFile(start);
    if (kind == FileKind::Zip && !nameOfZippedListing(path).isEmpty())
        return FileKind::Xml;
    return isBinary(kind) && wideEncodingOf(start).empty() ? kind : kindOfFile(decode(start).text);
}

} // namespace st26
