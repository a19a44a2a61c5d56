#include "app/command/arguments.h"
#include "app/command/console.h"
#include "core/edit/annotation.h"
#include "core/edit/free_text.h"
#include "core/edit/number_ranges.h"
#include "core/export/export.h"
#include "core/export/writers.h"
#include "core/import/number_table.h"
#include "core/import/pipeline.h"
#include "core/import/xliff_reader.h"
#include "core/io/decoding.h"
#include "core/io/file_kind.h"
#include "core/xml/escaping.h"
#include <QFileInfo>
#include <limits>

namespace st26 {

namespace {

/// A built-in notation, the file of a legend, or the answer to a question.
void addNotation(ImportOptions& options, const QString& name)
{
    const Legend* builtIn = builtInNotation(name.toStdString());
    const std::vector<Answer> answers = answersNamed(name.toStdString());
    if (builtIn || QFileInfo(name).isFile()) {
        const Legend legend = builtIn ? *builtIn : Legend(decode(readFile(name)).text);
        const bool adds = options.legend && !(options.legend->isNotation() && legend.isNotation());
        options.legend = adds ? combined(*options.legend, legend) : legend;
    } else if (answers.empty()) {
        throw Failure(Message::tr("%1 cannot be \"%2\". Choose from: %3.")
                          .with("--notation", name, "prefix, suffix, lowercase, ionis, plain, d-amino"));
    } else {
        options.answers.insert(options.answers.end(), answers.begin(), answers.end());
    }
}

ImportOptions optionsOf(const Arguments& arguments)
{
    ImportOptions options{.organism = arguments.value("organism").trimmed().toStdString(),
                          .molecule = parseMoltype(arguments.value("moltype").toStdString()),
                          .namesAsNotes = arguments.has("names-as-notes"),
                          .sheet = arguments.value("sheet").toStdString(),
                          .encoding = arguments.value("encoding").toStdString()};
    if (arguments.has("moltype") && !options.molecule)
        throw Failure(Message::tr("%1 cannot be \"%2\". Choose from: %3.")
                          .with("--moltype", arguments.value("moltype"), "DNA, RNA, AA"));
    for (const QString& name : arguments.values("notation"))
        addNotation(options, name);
    return options;
}

/// A listing that comes first is opened, with all that it holds, and the rest is added to it.
Listing firstListing(QStringList& paths, const ImportOptions& options)
{
    QFile file(paths.front());
    openForReading(file);
    if (kindOfFileAt(paths.front()) != FileKind::Xml ||
        (!options.encoding.empty() && firstInvalidUtf8(readFile(paths.front()))))
        return newListing();
    if (isXliff(readBlock(file, 2048)))
        throw Failure(
            Message::tr("%1 holds translations. Name the listing that they belong to before it.").with(paths.front()));
    Draft draft(loadWellFormed(paths.takeFirst()));
    for (int i = 0; i < draft.size(); ++i) {
        if (options.molecule && !draft.sequence(i).skipped() && draft.sequence(i).moltype.blank())
            setMolecule(draft, i, *options.molecule);
        if (!options.organism.empty() && !draft.sequence(i).skipped() && draft.sequence(i).organism().empty())
            setOrganism(draft, i, storable(options.organism));
    }
    return draft.snapshot();
}

Imported importRecords(std::string bytes, const QString& path, const ImportOptions& options)
{
    Imported source = importBytes(std::move(bytes), path, options, terminalProgress(path));
    if (std::ranges::none_of(source.records, [](const Record& record) { return record.sequence != nullptr; })) {
        writeImportLog(source, printError);
        throw Failure(Message::tr("%1: %2", "file and message").with(path, Message::tr("No sequence could be read.")));
    }
    return source;
}

void setGeneralInformation(Draft& draft, const Arguments& arguments)
{
    const auto value = [&](const char* name) { return arguments.value(name).toStdString(); };
    if (arguments.has("applicant")) {
        if (draft.header()[Part::Applicant].trimmed() != value("applicant")) {
            draft.set({Part::ApplicantLatin}, {});
            draft.set({Part::ApplicantLanguage}, {});
        }
        editValue(draft, {Part::Applicant}, value("applicant"));
    }
    if (arguments.has("file-reference"))
        editValue(draft, {Part::FileReference}, value("file-reference"));
    if (arguments.has("title")) {
        const std::vector<Title>& titles = draft.header().titles;
        const auto english =
            std::ranges::find(titles, "en", [](const Title& title) { return title.language.trimmed(); });
        const Address title = english == titles.end()
                                  ? draft.insert({Part::Title}, Title{"", "en"})
                                  : Address{Part::Title, -1, -1, static_cast<int>(english - titles.begin())};
        editValue(draft, title, value("title"));
    }
    if (arguments.has("publication"))
        setPublication(draft, value("publication"));
}

ExitCode run(const Arguments& arguments)
{
    const QStringList inputs = arguments.files(1, std::numeric_limits<int>::max());
    const QString output = arguments.output();
    const ExportFormat format = exportFormatOf(output);
    const ImportOptions options = optionsOf(arguments);
    QStringList paths = inputs;
    Draft draft(firstListing(paths, options));
    for (const QString& path : format == ExportFormat::Xml ? paths : inputs) {
        if (isSameFile(path, output))
            throw Failure(Message::tr("The output would replace %1. Give it another name.").with(path));
    }
    std::vector<Imported> sources;
    std::vector<Message> notes;
    for (const QString& path : paths) {
        std::string bytes = readFile(path);
        if (!isXliff(bytes)) {
            sources.push_back(importRecords(std::move(bytes), path, options));
            continue;
        }
        try {
            for (const Message& note : applyXliff(draft, bytes))
                notes.push_back(Message::tr("%1: %2", "file and message").with(path, note));
        } catch (const Failure& failure) {
            throw Failure(Message::tr("%1: %2", "file and message").with(path, failure.message()));
        }
    }
    addImported(draft, draft.size(), sources, {arguments.has("merge-identical"), arguments.has("leave-out-short")});
    setGeneralInformation(draft, arguments);
    Listing listing = draft.snapshot();
    if (arguments.has("sequences")) {
        if (format == ExportFormat::Xml)
            throw Failure(Message::tr("Part of a listing cannot be written as XML, as its numbers would have gaps."));
        if (format == ExportFormat::Xliff)
            identifyFreeText(draft);
        listing = partOfListing(draft.snapshot(), indexesOfRanges(listing, arguments.value("sequences").toStdString()));
    }

    const QString table = arguments.value("number-table");
    const Tally tally(sources);
    deliver(arguments.value("report"), inputs + QStringList{output, table}, printError, [&](const ByteSink& sink) {
        for (const Imported& source : sources)
            writeImportLog(source, sink);
        notes.insert(notes.end(), draft.notices().begin(), draft.notices().end());
        if (!table.isEmpty())
            deliver(table, inputs + QStringList{output}, printOut,
                    [&](const ByteSink& csv) { NumberTable(sources).writeCsv(csv); });
        if (format == ExportFormat::Xml)
            saveWithLabels(listing, output);
        else
            std::ranges::move(exportListing(listing, output), std::back_inserter(notes));
        for (const Message& note : notes)
            sink(note.toString().toStdString() + '\n');
        if (!sources.empty() && arguments.has("report"))
            sink(tally.words().toString().toStdString() + '\n');
    });
    if (!sources.empty())
        tell(tally.words());
    return arguments.has("strict") && !tally.whole() ? ExitCode::Found : ExitCode::Clean;
}

void declare(Arguments& arguments)
{
    arguments.addOption({"o", "output"}, Message::tr("the file to write: .xml, .fasta, .gb, .csv, .txt, .html or .xlf"),
                        "OUT");
    arguments.addOption({"organism"}, Message::tr("for sequences that name none"), "NAME");
    arguments.addOption({"moltype"}, Message::tr("for sequences that state no type"), "DNA|RNA|AA");
    arguments.addOption(
        {"notation"},
        Message::tr(
            "prefix, suffix, lowercase, ionis, the file of a legend, or an answer that the log names; may be repeated"),
        "NAME");
    arguments.addOption({"applicant"}, Message::tr("set the applicant's name"), "NAME");
    arguments.addOption({"title"}, Message::tr("set the English title"), "TEXT");
    arguments.addOption({"file-reference"}, Message::tr("set the applicant's file reference"), "TEXT");
    arguments.addOption({"publication"}, Message::tr("write the identifiers of Annex V"), "'WO|2013999999|A1'");
    arguments.addOption({"sheet"}, Message::tr("the sheet of a workbook to read"), "NAME");
    arguments.addOption({"encoding"}, Message::tr("of text files, in place of a guess: windows-1251, Shift_JIS…"),
                        "NAME");
    arguments.addOption({"names-as-notes"}, Message::tr("also write headers and names as notes, which are published"));
    arguments.addOption({"merge-identical"}, Message::tr("give identical sequences one number"));
    arguments.addOption({"leave-out-short"}, Message::tr("list nothing that is too short for the standard"));
    arguments.addOption({"number-table"}, Message::tr("write the source table back, with the SEQ ID NOs"), "FILE.csv");
    arguments.addOption({"strict"}, Message::tr("exit with 1 if a record was not read, or a stated number not kept"));
    arguments.addOption({"sequences"}, Message::tr("write only these SEQ ID NOs"), "1-200,305");
    arguments.addOption({"report"}, Message::tr("write the log of changes to this file"), "FILE");
}

} // namespace

Command convertCommand()
{
    return {"convert", "IN... -o OUT [OPTION]...",
            Message::tr("Imports and exports. Several inputs are appended in order."), declare, run};
}

} // namespace st26
