#include "core/import/pipeline.h"
#include "core/base/latin.h"
#include "core/base/strings.h"
#include "core/edit/annotation.h"
#include "core/edit/coding.h"
#include "core/edit/sequences.h"
#include "core/import/csv_reader.h"
#include "core/import/readers.h"
#include "core/import/xlsx_reader.h"
#include "core/io/decoding.h"
#include "core/io/file_kind.h"
#include "core/notation/parser.h"
#include "core/storage/labels.h"
#include "core/xml/escaping.h"
#include "core/xml/reader.h"
#include <QFileInfo>
#include <limits>
#include <numeric>

namespace st26 {

namespace {

using Format = Imported::Format;

/// A gap of more numbers than this is a mistake, not skipped sequences.
constexpr std::int64_t maxGap = 100'000;

Message refusalOf(FileKind kind)
{
    switch (kind) {
    case FileKind::Empty:
        return Message::tr("The file is empty.");
    case FileKind::Pdf:
        return Message::tr("This is a PDF document, from which residues cannot be read reliably. Ask for the file that "
                           "it was made from, or paste the sequences as text.");
    case FileKind::OldOffice:
        return Message::tr("This is an old Excel (.xls) or Word (.doc) file, or one with a password. Save it as .xlsx, "
                           "CSV or plain text.");
    case FileKind::Gzip:
        return Message::tr("This is an archive. Unpack it first.");
    case FileKind::Rtf:
        return Message::tr("This is a Word or Rich Text document. Save it as plain text, or copy its table of "
                           "sequences and paste that.");
    default:
        return Message::tr("This is not a text file, and is in no format that can be imported.");
    }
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

Format readText(std::string bytes, Importer& importer, const Progress& progress)
{
    Decoded decoded = decode(bytes);
    normaliseLineEnds(decoded.text);
    const std::string text = withPlainSpaces(std::move(decoded.text));
    const FileKind kind = kindOfFile(text);
    if (kind == FileKind::Xml) {
        readSt26(std::move(bytes), importer, progress);
        return Format::St26;
    }
    bytes = {};
    if (decoded.guessedAt)
        importer.assumed(Message::tr("The text is not UTF-8, and is read as %1.").with(decoded.encoding));
    if (kind == FileKind::Empty || isBinary(kind))
        throw Failure(refusalOf(kind));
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
    if (const auto table = tableOfText(text)) {
        readTable(*table, importer);
        return Format::Table;
    }
    const QString suffix = QFileInfo(importer.result.name).suffix().toLower();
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
    if (kind == FileKind::Zip) {
        ZipArchive archive(bytes);
        if (!archive.has("xl/workbook.xml"))
            throw Failure(archive.has("word/document.xml") ? refusalOf(FileKind::Rtf)
                          : archive.has("mimetype")
                              ? Message::tr("This is an OpenDocument file. Save it as .xlsx, CSV or plain text.")
                              : refusalOf(FileKind::Gzip));
        readWorkbook(archive, importer);
        return Format::Table;
    }
    if (isBinary(kind) && kind != FileKind::Binary)
        throw Failure(refusalOf(kind));
    return readText(std::move(bytes), importer, progress);
}

void fillHeader(Draft& draft, const Header& header)
{
    const auto fill = [&](std::initializer_list<Part> parts) {
        if (std::ranges::all_of(parts, [&](Part part) { return draft.header()[part].blank(); })) {
            for (const Part part : parts)
                draft.set({part}, header[part]);
        }
    };
    fill({Part::OriginalLanguage, Part::NonEnglishLanguage});
    fill({Part::ApplicationOffice, Part::ApplicationNumber, Part::ApplicationDate});
    fill({Part::FileReference});
    fill({Part::PriorityOffice, Part::PriorityNumber, Part::PriorityDate});
    fill({Part::Applicant, Part::ApplicantLanguage, Part::ApplicantLatin});
    fill({Part::Inventor, Part::InventorLanguage, Part::InventorLatin});
    if (header.titles.empty() || !std::ranges::all_of(draft.header().titles, &Text::blank, &Title::text))
        return;
    while (!draft.header().titles.empty())
        draft.remove({Part::Title, -1, -1, 0});
    for (const Title& title : header.titles)
        draft.insert({Part::Title}, title);
}

/// The entries of one source, the first of which is to be SEQ ID NO `next`.
std::vector<Entry> entriesOf(Imported& source, std::int64_t next, bool appending)
{
    std::vector<int> order(source.records.size());
    std::iota(order.begin(), order.end(), 0);
    const auto numberAt = [&](int index) { return source.records[index].number; };
    const bool numbered = source.format != Format::St26 && std::ranges::any_of(order, numberAt);
    if (numbered)
        std::ranges::stable_sort(order, {}, [&](int index) {
            return numberAt(index) > 0 ? numberAt(index) : std::numeric_limits<std::int64_t>::max();
        });
    const bool keeps = numbered && appending && numberAt(order[0]) >= next && numberAt(order[0]) - next <= maxGap;
    const auto note = [&](ImportNote::Kind kind, int index, Message message) {
        source.log.push_back({kind, index, source.records[index].line, std::move(message)});
    };
    const auto skipped = std::make_shared<const Sequence>(skippedSequence());

    std::vector<Entry> entries;
    std::vector<int> unplaced;
    std::int64_t gaps = 0;
    const auto add = [&](int index) {
        const Record& record = source.records[index];
        const std::int64_t given = next + std::ssize(entries);
        if (record.number > 0 ? record.number != given : numbered)
            note(ImportNote::Kind::Converted, index, Message::tr("It becomes SEQ ID NO %1.").with(given));
        entries.push_back({std::to_string(record.number), record.sequence, record.label});
    };
    for (const int index : order) {
        const Record& record = source.records[index];
        const bool arrives = record.sequence && record.picked;
        const std::int64_t gap = record.number - next - std::ssize(entries);
        if (!keeps || gap < 0 || gaps + gap > maxGap) {
            if (arrives)
                unplaced.push_back(index);
            continue;
        }
        if (gap > 0)
            note(ImportNote::Kind::Assumed, index,
                 Message::tr("%n number(s) before it are missing, and are marked as skipped.", nullptr, gap));
        for (std::int64_t i = 0; i < gap + (arrives ? 0 : 1); ++i)
            entries.push_back({{}, skipped});
        gaps += gap;
        if (arrives)
            add(index);
        else
            note(ImportNote::Kind::LeftOut, index, Message::tr("Its number is marked as skipped."));
    }
    std::ranges::for_each(unplaced, add);
    return entries;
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

void addImported(Draft& draft, int at, std::span<Imported> sources)
{
    const bool empty = draft.size() == 0;
    std::vector<Span> translated;
    for (Imported& source : sources) {
        if (source.header && empty)
            fillHeader(draft, *source.header);
        else if (source.header)
            source.log.push_back({ImportNote::Kind::LeftOut, -1, 0,
                                  Message::tr("The general information is not taken, as the listing has its own.")});
        const bool appending = at == draft.size();
        const std::int64_t next =
            appending ? nextNumber(draft) : parseCount(draft.entry(at).number.trimmed()).value_or(at + 1);
        std::vector<Entry> entries = entriesOf(source, next, appending);
        const int count = static_cast<int>(entries.size());
        insertSequences(draft, at, std::move(entries));
        if (source.format == Format::FlatFile || source.format == Format::SnapGene)
            translated.push_back({at, at + count});
        at += count;
    }
    const int before = draft.size();
    Translator translator(draft);
    for (const Span range : translated) {
        for (auto s = static_cast<int>(range.begin); s < range.end; ++s) {
            for (int f = 0; f < std::ssize(draft.sequence(s).features); ++f) {
                if (draft.sequence(s).features[f].find("translation") >= 0)
                    translator.link({Part::Feature, s, f});
            }
        }
    }
    if (draft.size() > before)
        sources.back().log.push_back({ImportNote::Kind::Converted, -1, 0,
                                      Message::tr("%n protein(s) of CDS features appended, from SEQ ID NO %1 (¶92).",
                                                  nullptr, draft.size() - before)
                                          .with(draft.entry(before).number.view())});
}

QString nameOfRecord(const Imported& source, int record)
{
    if (record < 0)
        return {};
    const Record& known = source.records[record];
    if (known.number > 0)
        return Message::tr("SEQ ID NO %1").text(known.number);
    return known.label.blank() ? Message::tr("record %1").text(record + 1) : toQString(excerpt(known.label.view(), 40));
}

void writeImportLog(const Imported& source, const ByteSink& sink)
{
    std::vector<const ImportNote*> notes(source.log.size());
    std::ranges::transform(source.log, notes.begin(), [](const ImportNote& note) { return &note; });
    std::ranges::stable_sort(notes, {}, &ImportNote::line);
    std::string text;
    for (const ImportNote* note : notes) {
        text += (source.name + (note->line > 0 ? ':' + QString::number(note->line) : "") + ": " +
                 labelOf(note->kind).toString() + ": " +
                 (note->record < 0 ? "" : nameOfRecord(source, note->record) + ": ") + note->message.toString() + '\n')
                    .toStdString();
        if (text.size() > 1 << 16)
            sink(std::exchange(text, {}));
    }
    sink(text);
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
    default:
        return Message::tr("table");
    }
}

} // namespace st26
