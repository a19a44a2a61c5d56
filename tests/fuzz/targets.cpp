#include "tests/fuzz/targets.h"

#include "core/base/dates.h"
#include "core/edit/annotation.h"
#include "core/edit/number_ranges.h"
#include "core/import/pipeline.h"
#include "core/import/readers.h"
#include "core/import/xliff_reader.h"
#include "core/io/decoding.h"
#include "core/io/files.h"
#include "core/location/mapping.h"
#include "core/location/respelling.h"
#include "core/notation/parser.h"
#include "core/review/crosscheck.h"
#include "core/review/search.h"
#include "core/rules/fixer.h"
#include "core/rules/text_repairs.h"
#include "core/rules/validator.h"
#include "core/storage/labels.h"
#include "core/storage/recovery.h"
#include "core/xml/writer.h"
#include "tests/support/listing_text.h"
#include "tests/support/suite.h"

#include "core/base/strings.h"
#include "core/genetics/alphabet.h"
#include "core/import/number_table.h"
#include "core/io/zip_archive.h"
#include "core/notation/legend.h"
#include "core/office/office_file.h"
#include "core/report/review_reports.h"
#include "core/review/citing.h"
#include <QDir>
#include <QIODevice>
#include <QRegularExpression>
#include <stdexcept>
#include <unordered_set>

namespace st26 {

namespace {

void require(bool holds, const char* what)
{
    if (!holds)
        throw std::logic_error(what);
}

const Listing& sample()
{
    static const Listing listing = listingOf(sampleXml());
    return listing;
}

/// Whatever is in a listing must come back from its file.
void checkAndSave(const Listing& listing)
{
    // Most inputs give a listing that an earlier one gave.
    static std::unordered_set<std::size_t> checked;
    const std::string xml = toXml(listing);
    if (!checked.insert(std::hash<std::string>()(xml)).second)
        return;
    textOf(validate(listing));
    const ReadResult read = readListing(xml);
    require(!read.malformation, "we wrote malformed XML");
    require(toXml(read.listing) == xml, "the listing changed on its way through a file");
}

void take(Imported source)
{
    Draft draft(newListing());
    addImported(draft, 0, {&source, 1});
    writeImportLog(source, [](std::string_view) {});
    NumberTable({&source, 1}).html();
    if (draft.size() < 1000)
        checkAndSave(draft.snapshot());
}

/// As a container with these members, each the next part of the bytes between form feeds.
std::string zipped(std::initializer_list<const char*> names, const std::string& bytes)
{
    std::map<std::string, std::string> members;
    const auto parts = split(bytes, '\f');
    for (std::size_t i = 0; i < std::min(parts.size(), names.size()); ++i)
        members[names.begin()[i]] = parts[i];
    return withMembers({}, members);
}

void listing(const std::string& bytes)
{
    require(toXml(readListing(bytes).listing) == toXml(readListing(bytes, {}, ShortCuts::None).listing),
            "the short cut changed the listing");
    std::vector<LoggedChange> log;
    const ReadResult read = repairText(readListing(bytes), [](const Finding&) { return true; }, log);
    if (read.malformation)
        return;
    checkAndSave(read.listing);
    // Where a fix removes an empty element, a repeated one that was kept as it stood takes its place in the file.
    const ReadResult fixed = readListing(toXml(applyFixes(read.listing, {}, &Finding::hasSafeFix).listing));
    require(!fixed.malformation, "a fix made the XML malformed");
    checkAndSave(fixed.listing);
}

void typed(const std::string& bytes)
{
    const std::string text = decode(bytes).text;
    if (const auto location = parseLocation(text).location) {
        require(parseLocation(toString(*location)).location == location, "a location changed in print");
        if (usableLocation(text, false, 100))
            afterChange(mirrored(*location, 100), {{10, 20}, 3, 100});
    }
    for (const Molecule molecule : {Molecule::Dna, Molecule::Protein}) {
        respellLocation(text, molecule == Molecule::Protein, 100);
    }
    parseCodonException(text);
    readingsOfDate(text);
    searchListing(sample(), {text});
    indexesOfRanges(sample(), text);
}

void checkReading(const Reading& reading, std::string_view text, Context::Source source)
{
    const Position length = std::ssize(reading.residues);
    const bool flaws = source != Context::Source::Written || reading.molecule == Molecule::Protein;
    require(length > 0 && length <= std::ssize(text) + maxRepeatedResidues, "a reading has a wrong length");
    for (const char c : reading.residues)
        require(isSymbol(reading.molecule, c) || (flaws && contains("*-.", c)), "a reading has what is no symbol");
    for (const Feature& feature : reading.features)
        require(usableLocation(feature.location.view(), reading.molecule == Molecule::Protein, length).has_value(),
                "a feature has no place");
    for (const Piece& piece : reading.pieces)
        require(piece.text.begin >= 0 && piece.text.begin <= piece.text.end && piece.text.end <= std::ssize(text) &&
                    piece.residues.end <= length,
                "a piece is outside its text");
}

/// The first two bytes say what is known of the rest.
void notation(const std::string& bytes)
{
    if (bytes.size() < 2)
        return;
    const auto known = static_cast<unsigned char>(bytes[0]);
    const auto chosen = static_cast<unsigned char>(bytes[1]);
    const auto moleculeAt = [&](unsigned shift) {
        return (known >> shift & 3U) == 0 ? std::nullopt
                                          : std::optional(static_cast<Molecule>((known >> shift & 3U) - 1));
    };
    const std::array answers{static_cast<Answer>((chosen >> 3U) % (static_cast<unsigned>(Answer::OneLetter) + 1))};
    const Context context{.source = static_cast<Context::Source>(known & 3U),
                          .molecule = moleculeAt(2),
                          .preferred = moleculeAt(4),
                          .heading = moleculeAt(6),
                          .reversed = (chosen & 7U) == 7,
                          .legend = (chosen & 7U) < 4 ? builtInNotation(notationNames[chosen & 3U]) : nullptr,
                          .answers = answers};
    const std::string_view text = std::string_view(bytes).substr(2);
    const Outcome outcome = readWritten(text, context);
    require(int{outcome.reading.has_value()} + int{outcome.refusal.has_value()} + int{!outcome.choice.empty()} == 1,
            "there is not just one outcome");
    if (outcome.reading)
        checkReading(*outcome.reading, text, context.source);
    for (const Alternative& one : outcome.choice) {
        require(!one.answers.empty(), "a choice has no words");
        checkReading(one.reading, text, context.source);
    }
    if (outcome.refusal)
        require(!outcome.refusal->message.empty() && outcome.refusal->at.end <= std::ssize(text),
                "a refusal has no place");
}

void anyImport(const std::string& bytes)
{
    take(importBytes(bytes, "input", {}));
}

void workbook(const std::string& bytes)
{
    anyImport(zipped({"xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/worksheets/sheet1.xml",
                      "xl/sharedStrings.xml", "xl/styles.xml"},
                     bytes));
}

void legend(const std::string& bytes)
{
    const std::size_t cut = std::min(bytes.find('\f'), bytes.size());
    take(importBytes(bytes.substr(std::min(cut + 1, bytes.size())), "input",
                     {.legend = Legend(decode(bytes.substr(0, cut)).text)}));
}

void xliff(const std::string& bytes)
{
    Draft draft(sample());
    applyXliff(draft, bytes);
    checkAndSave(draft.snapshot());
}

void specification(const std::string& bytes)
{
    Crosscheck check;
    crosscheck(check, sample(), Specification(readSpecification(bytes, "input"), sample().size()));
    writeCrosscheck(check, ReportFormat::Json, [](std::string_view) {});
}

QString textOf(const Content& content)
{
    QString text;
    for (const Block& block : content.blocks) {
        text += block.paragraph.text;
        for (const Row& row : block.rows) {
            for (const Cell& cell : row.cells)
                text += cell.text;
        }
    }
    static const QRegularExpression citation(R"( \(SEQ ID NO: \d+\))", QRegularExpression::CaseInsensitiveOption);
    return text.remove(citation);
}

/// A draft is imported, and then cited from its own listing. That must add citations, and nothing else.
void document(const std::string& bytes)
{
    const std::string docx =
        zipped({"word/document.xml", "word/numbering.xml", "word/styles.xml", "word/footnotes.xml"}, bytes);
    Imported source = importBytes(docx, "input", {});
    if (source.format != Imported::Format::Draft)
        return;
    Draft draft(newListing());
    addImported(draft, 0, {&source, 1});
    writeImportLog(source, [](std::string_view) {});
    if (draft.size() > 1000)
        return;
    const Specification text(readOfficeFile(docx), draft.size());
    Crosscheck check;
    crosscheck(check, draft.snapshot(), text);
    if (const CitedDraft cited = cite(draft.snapshot(), docx, "input"); cited.inserted > 0) {
        try {
            require(textOf(readOfficeFile(cited.docx)) == textOf(text.content), "citing changed the text");
        } catch (const Failure&) {
            require(false, "citing broke the document");
        }
    }
}

void sideFiles(const std::string& bytes)
{
    Listing labelled = sample();
    applyLabels(labelled, bytes);
    const QString folder = scratchPath("recovery");
    QDir().mkpath(folder);
    const auto parts = split(bytes, '\f');
    for (const auto& [name, content] : {std::pair("/state", parts.front()), std::pair("/base-1", parts.back())}) {
        QFile file(folder + name);
        require(file.open(QIODevice::WriteOnly) && file.write(content.data(), std::ssize(content)) >= 0, "no room");
    }
    checkAndSave(readRecovery(folder).listing);
}

} // namespace

const std::map<std::string_view, FuzzTarget>& fuzzTargets()
{
    // The formats that are told by their content share one entry to the importer; their seeds keep them apart.
    static const std::map<std::string_view, FuzzTarget> targets{
        {"listing", listing},    {"typed", typed},        {"notation", notation}, {"fasta", anyImport},
        {"flatfile", anyImport}, {"snapgene", anyImport}, {"st25", anyImport},    {"table", anyImport},
        {"workbook", workbook},  {"legend", legend},      {"xliff", xliff},       {"specification", specification},
        {"document", document},  {"sidefiles", sideFiles}};
    return targets;
}

void runFuzzTarget(FuzzTarget target, const std::string& bytes)
{
    try {
        target(bytes);
    } catch (const Failure& failure) {
        require(!failure.message().toString().isEmpty(), "a refusal gave no reason");
    }
}

} // namespace st26
