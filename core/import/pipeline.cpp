#include "core/import/pipeline.h"
#include "core/base/latin.h"
#include "core/base/strings.h"
#include "core/edit/annotation.h"
#include "core/import/office_reader.h"
#include "core/import/readers.h"
#include "core/io/decoding.h"
#include "core/io/file_kind.h"
#include "core/io/zipped_listing.h"
#include "core/notation/parser.h"
#include "core/office/office_file.h"
#include "core/storage/labels.h"
#include "core/xml/escaping.h"
#include "core/xml/reader.h"
#include <QFileInfo>

namespace st26 {

namespace {

using Format = Imported::Format;

Message refusalOf(FileKind kind)
{
    return kind == FileKind::Empty  ? Message::tr("The file is empty.")
           : kind == FileKind::Gzip ? Message::tr("This is an archive. Unpack it first.")
                                    : Message::tr("This is not a text file, and is in no format that can be imported.");
}

void readSt26(std::string bytes, Importer& importer, const Progress& progress)
{
    ReadResult read = readListing(std::move(bytes), progress);
    if (read.malformation)
        throw Failure(Message::tr("Line %1: %2").with(read.malformation->line, read.malformation->message));
    if (const Message problem = loadLabels(read.listing, importer.result.name); !problem.empty())
        importer.leftOut(problem);
    Draft draft(read.listing);
    for (int i = 0; i < draft.size(); ++i) {
        const auto chosen = importer.options.overrides.find(i);
        const ImportOptions::Override wish =
            chosen == importer.options.overrides.end() ? ImportOptions::Override() : chosen->second;
        if (wish.molecule && !draft.sequence(i).skipped())
            setMolecule(draft, i, *wish.molecule);
        if (!draft.sequence(i).skipped() &&
            (wish.organism || (draft.sequence(i).organism().empty() && !importer.options.organism.empty())))
            setOrganism(draft, i, storable(wish.organism.value_or(importer.options.organism)));
    }
    const Listing& listing = draft.snapshot();
    importer.result.header = listing.header;
    for (int i = 0; i < listing.size(); ++i) {
        const Entry& entry = listing.entries[i];
        importer.result.records.push_back({entry.sequence->lines[Part::SequenceData], entry.label,
                                           parseCount(entry.number.trimmed()).value_or(0), entry.sequence});
    }
}

/// Wrapped residues have lines of one width; a column of cells seldom has.
bool isColumn(std::string_view text)
{
    const auto lines = split(trim(text), '\n');
    const auto numbered = [](std::string_view line) { return std::ranges::any_of(wordsOf(line), allDigits); };
    const auto fillsWidth = [&](std::string_view line) { return line.size() == lines[0].size(); };
    const bool wrapped = lines[0].size() >= 50 && lines.back().size() <= lines[0].size() &&
                         std::all_of(lines.begin(), lines.end() - 1, fillsWidth);
    return lines.size() > 1 && std::ranges::none_of(lines, numbered) && !wrapped;
}

std::string inEncoding(std::string_view bytes, const std::string& encoding)
{
    std::optional<std::string> text = decodeAs(bytes, encoding);
    if (!text)
        throw Failure(
            decodeAs({}, encoding)
                ? Message::tr("The file is not valid in the encoding %1.").with(encoding)
                : Message::tr(
                      "There is no encoding \"%1\". Try windows-1252, Shift_JIS, GBK, windows-949 or windows-1251.")
                      .with(encoding));
    return std::move(*text);
}

std::string narrowed(const std::string& text)
{
    QString narrow = toQString(text);
    for (QChar& c : narrow)
        c = c >= u'！' && c <= u'～' ? QChar(c.unicode() - 0xFEE0) : c;
    return narrow.toStdString();
}

Format readText(std::string bytes, Importer& importer, const Progress& progress)
{
    const std::string& chosen = importer.options.encoding;
    Decoded decoded = chosen.empty() ? decode(bytes) : Decoded{inEncoding(bytes, chosen), chosen};
    importer.result.encoding = decoded.encoding;
    normaliseLineEnds(decoded.text);
    std::string text = withPlainSpaces(std::move(decoded.text));
    if (contains(text, "＜２１０＞")) {
        text = narrowed(text);
        importer.converted(Message::tr("Full-width letters and digits are read as plain ones."));
    }
    const FileKind kind = kindOfFile(text);
    if (kind == FileKind::Xml) {
        readSt26(chosen.empty() ? std::move(bytes) : std::move(text), importer, progress);
        return Format::St26;
    }
    bytes = {};
    if (decoded.guessedAt)
        importer.assumed(Message::tr("The text is not UTF-8, and is read as %1.").with(decoded.encoding));
    if (kind == FileKind::Empty || isBinary(kind))
        throw Failure(refusalOf(kind));
    if (kind == FileKind::Text && contains(text, "INFORMATION FOR SEQ ID NO") &&
        contains(text, "SEQUENCE CHARACTERISTICS"))
        throw Failure(Message::tr(
            "This is a sequence listing in the form used before ST.25 (1998), which cannot be converted. Copy its "
            "sequences into a table, with their SEQ ID NOs, and import that."));
    if (kind != FileKind::Text) {
        (kind == FileKind::St25            ? readSt25
         : kind == FileKind::Fasta         ? readFasta
         : kind == FileKind::MultiSequence ? readMultiSequence
                                           : readFlatFile)(text, importer);
        return kind == FileKind::St25            ? Format::St25
               : kind == FileKind::Fasta         ? Format::Fasta
               : kind == FileKind::MultiSequence ? Format::MultiSequence
                                                 : Format::FlatFile;
    }
    const QString suffix = QFileInfo(importer.result.name).suffix().toLower();
    std::optional<Content> table = tableOfText(text);
    if (!(table && (suffix == "csv" || suffix == "tsv")) && isDraft(text, table)) {
        readDraft(contentOfText(text), importer);
        return Format::Draft;
    }
    if (table) {
        readSheet(std::move(*table), importer);
        return Format::Table;
    }
    importer.result.linePerSequence = importer.options.linePerSequence.value_or(
        suffix == "csv" || suffix == "tsv" ||
        ((suffix.isEmpty() || importer.options.legend || isShorthand(trim(text).substr(0, trim(text).find('\n')))) &&
         isColumn(text)));
    readRawResidues(text, importer.result.linePerSequence, importer);
    return Format::Raw;
}

Format readAny(std::string bytes, Importer& importer, const Progress& progress)
{
    const FileKind kind = kindOfFile(bytes);
    if (kind == FileKind::SnapGene) {
        readSnapGene(bytes, importer);
        return Format::SnapGene;
    }
    if (std::optional<ZippedListing> zipped = kind == FileKind::Zip ? listingInZip(bytes) : std::nullopt)
        return readText(std::move(zipped->bytes), importer, progress);
    if (isOfficeFile(bytes)) {
        Content content = readOfficeFile(bytes, toQString(importer.options.sheet), progress);
        if (content.kind == Content::Kind::Document) {
            readDraft(content, importer);
            return Format::Draft;
        }
        readSheet(std::move(content), importer);
        return Format::Table;
    }
    if (isBinary(kind) && kind != FileKind::Binary)
        throw Failure(refusalOf(kind));
    return readText(std::move(bytes), importer, progress);
}

} // namespace

Imported importBytes(std::string bytes, const QString& name, const ImportOptions& options, const Progress& progress)
{
    Imported result{name};
    Importer importer(result, options, progress);
    try {
        result.format = readAny(std::move(bytes), importer, progress);
    } catch (const Failure& failure) {
        throw Failure(Message::tr("%1: %2", "file and message").with(name, failure.message()));
    }
    importer.finish();
    return result;
}

Message labelOf(Format format)
{
    switch (format) {
    case Format::St26:
        return Message::verbatim("ST.26");
    case Format::St25:
        return Message::verbatim("ST.25");
    case Format::Fasta:
        return Message::verbatim("FASTA");
    case Format::SnapGene:
        return Message::verbatim("SnapGene");
    case Format::MultiSequence:
        return Message::tr("multi-sequence");
    case Format::Raw:
        return Message::tr("plain residues");
    case Format::FlatFile:
        return Message::tr("GenBank, EMBL or UniProt");
    case Format::Draft:
        return Message::tr("draft of an application");
    default:
        return Message::tr("table");
    }
}

} // namespace st26
