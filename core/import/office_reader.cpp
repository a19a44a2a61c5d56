#include "core/import/office_reader.h"
#include "core/base/script.h"
#include "core/base/strings.h"
#include "core/edit/annotation.h"
#include "core/mentions/draft_reader.h"
#include "core/mentions/table_reader.h"
#include "core/notation/words.h"
#include "core/office/csv_reader.h"
#include "core/xml/escaping.h"
#include <QRegularExpression>
#include <limits>

namespace st26 {

namespace {

std::optional<Molecule> typeOf(std::string_view cell)
{
    if (equalsIgnoringCase(cell, "protein") || equalsIgnoringCase(cell, "peptide") ||
        equalsIgnoringCase(cell, "amino acid"))
        return Molecule::Protein;
    return parseMoltype(cell) ? parseMoltype(cell) : moleculeOfMolType(cell);
}

void readMention(const Mention& mention, bool outsideNotation, Importer& importer)
{
    importer.open(mention.passage.place.line, mention.name, mention.number);
    importer.result.records.back().place = mention.passage.place;
    importer.result.records.back().spot = mention.passage.spot;
    for (const Remark& remark : mention.remarks)
        importer.note(remark.kind, remark.message);
    if (!mention.damage.empty())
        return importer.damaged(mention.damage);
    if (mention.written == "000")
        return importer.keep(skippedSequence());
    if (mention.standing == Mention::Standing::Likely)
        importer.assumed(
            Message::tr("\"%1\" is taken as a sequence, though it could be a name.").with(mention.written));
    if (!mention.among.empty())
        importer.note(
            mention.number > 0 ? NoteKind::Assumed : NoteKind::Damaged,
            mention.number > 0
                ? Message::tr("Its number is taken from the order of a list of sequences and of numbers.")
                : Message::tr("Several SEQ ID NOs stand beside it, and the text does not say which is its own."));
    const std::string_view molType =
        mention.molType.empty() && !parseMoltype(mention.type) && moleculeOfMolType(mention.type) ? mention.type
                                                                                                  : mention.molType;
    if (!mention.type.empty() && !typeOf(mention.type))
        importer.leftOut(Message::tr("\"%1\" is not a type.").with(excerpt(mention.type)));
    auto sequence = importer.sequenceOf({.residues = mention.written,
                                         .molecule = typeOf(mention.type) ? typeOf(mention.type) : typeOf(molType),
                                         .organism = mention.organism,
                                         .molType = molType,
                                         .source = Context::Source::Written,
                                         .heading = mention.heading,
                                         .reversed = mention.reversed,
                                         .outsideNotation = outsideNotation,
                                         .neighbours = mention.beside});
    if (!sequence)
        return;
    if (importer.options.namesAsNotes)
        addNote(sequence->features[0], mention.name);
    for (const std::string& note : mention.notes)
        addNote(sequence->features[0], note);
    importer.keep(std::move(*sequence));
}

/// A notation is for the columns of shorthand; in a sheet that has none, for all.
void readMentions(const Mentions& mentions, bool sheet, Importer& importer)
{
    for (const Remark& remark : mentions.remarks) {
        importer.note(remark.kind, remark.message, remark.line);
        importer.result.passedOver += remark.kind == NoteKind::Damaged ? 1 : 0;
    }
    const bool forAll = sheet && std::ranges::none_of(mentions.sequences, &Mention::shorthand);
    importer.readEach(static_cast<int>(mentions.sequences.size()), [&](Importer& own, int index) {
        readMention(mentions.sequences[index], !forAll && !mentions.sequences[index].shorthand, own);
    });
}

/// Higher for a table that is more surely one of sequences; 0 if it has none.
int rankOf(std::span<const Section> sections)
{
    int rank = 0;
    for (const Section& section : sections)
        rank = std::max(rank, section.strands.empty() || section.body == section.end ? 0
                              : section.guessed >= 0                                 ? 1
                                                                                     : 2);
    return rank;
}

} // namespace

std::optional<Content> tableOfText(std::string_view text)
{
    char best = '\0';
    std::pair<int, std::ptrdiff_t> bestScore{0, 0};
    for (const char separator : {'\t', ',', ';', '|'}) {
        const Table sample = rowsOfText(text.substr(0, 1 << 22), separator, 50);
        const auto divided = std::ranges::count_if(sample, [](const Row& row) { return row.size() > 1; });
        if (sample.empty() || (divided == 0 && separator != '\t'))
            continue;
        const Section section = sectionsOf(sample, {}).front();
        const bool headed = section.score > 1 && !section.strands.empty() &&
                            (divided > 0 || roleOfHeading(section.headings[0]) == ColumnRole::Residues);
        // Blocks of bases with tabs between them are no table.
        const bool blocks =
            separator == '\t' &&
            std::ranges::all_of(sample.front().cells, [](const Cell& cell) { return cell.text.size() <= 10; }) &&
            section.body == 0;
        const std::pair score(headed ? section.score : 0, divided);
        if ((headed || (2 * divided > std::ssize(sample) && !section.strands.empty() && !blocks)) &&
            score > bestScore) {
            best = separator;
            bestScore = score;
        }
    }
    if (best == '\0')
        return std::nullopt;
    Content content;
    content.blocks.push_back({.rows = rowsOfText(text, best, std::numeric_limits<std::size_t>::max())});
    return content;
}

bool isDraft(std::string_view text, const std::optional<Content>& table)
{
    static const QRegularExpression sentence(R"(^\s*[\[【]\d{3,6}[\]】]|(?:\S+ +[a-z]\S* +){2}.*[.:]\s*$|。\s*$)");
    const auto lines = split(text.substr(0, 1 << 16), '\n');
    const auto sentences = std::ranges::count_if(lines, [](std::string_view line) {
        return !contains(line, '\t') && toQString(line.substr(0, 4000)).contains(sentence);
    });
    if (!table)
        return sentences > 1 || !citationsIn(plainOf(toQString(text.substr(0, 1 << 16))), false).empty();
    // A table has as many cells in most of its rows.
    std::map<int, std::ptrdiff_t> widths;
    const Table& rows = table->blocks[0].rows;
    for (const Row& row : std::span(rows).first(std::min(rows.size(), lines.size())))
        ++widths[row.size()];
    const auto usual = std::ranges::max_element(widths, {}, [](const auto& one) { return one.second; });
    const std::ptrdiff_t others =
        std::min(std::ssize(rows), std::ssize(lines)) - (usual->first > 1 ? usual->second : 0);
    return sentences > 1 && (others > 4 || others * 2 >= std::ssize(rows) || sectionsOf(rows, {}).front().score < 3);
}

void readSheet(Content content, Importer& importer)
{
    TableShape& shape = importer.result.table;
    const bool workbook = content.kind == Content::Kind::Workbook;
    for (const Block& block : std::span(content.blocks).first(workbook ? content.blocks.size() : 0))
        shape.sheets.push_back(block.place.name.toStdString());
    const std::string& wanted = importer.options.sheet;
    if (workbook && !wanted.empty() && std::ranges::count(shape.sheets, wanted) == 0)
        throw Failure(
            Message::tr("There is no sheet \"%1\". The sheets are: %2.")
                .with(wanted, joined(std::vector<std::string_view>(shape.sheets.begin(), shape.sheets.end()), ", ")));
    if (content.blocks.empty())
        throw Failure(Message::tr("The file is empty."));
    const SequenceFinder finder;
    std::vector<int> ranks;
    ranks.reserve(content.blocks.size());
    for (const Block& block : content.blocks)
        ranks.push_back(workbook && block.place.name.toStdString() == wanted ? 3
                        : block.rows.empty()                                 ? -1
                        : content.blocks.size() == 1                         ? 0
                                                                             : rankOf(sectionsOf(block.rows, finder)));
    shape.sheet = static_cast<int>(std::ranges::max_element(ranks) - ranks.begin());
    for (int index = 0; index < std::ssize(shape.sheets); ++index) {
        const std::string& name = shape.sheets[index];
        if (index == shape.sheet)
            continue;
        importer.result.passedOver += ranks[index] > 1 ? 1 : 0;
        if (ranks[index] > 1)
            importer.damaged(
                Message::tr("The sheet \"%1\" has sequences too, and is not read. Import it by itself.").with(name));
        else
            importer.leftOut(content.blocks[index].hidden
                                 ? Message::tr("The sheet \"%1\" is hidden, and is not read.").with(name)
                                 : Message::tr("The sheet \"%1\" is not read.").with(name));
    }
    for (const Omission& omission : content.omissions) {
        if (omission.place.name == content.blocks[shape.sheet].place.name)
            importer.leftOut(omission.words(), omission.place.line);
    }
    shape.content = std::make_shared<const Content>(std::move(content));
    shape.sections = sectionsOf(shape.rows(), finder, {.roles = importer.options.roles});
    readMentions(mentionsInTable(*shape.content, shape.sheet, shape.sections, finder,
                                 {.thousands = shape.rows().size() >= 1000}),
                 true, importer);
}

void readDraft(const Content& content, Importer& importer)
{
    Mentions mentions = mentionsInDraft(content, 0, [&](double) { importer.advance(0, 1); });
    for (const Omission& omission : content.omissions)
        importer.leftOut(omission.words(), omission.place.line);
    for (const Cited& cited : mentions.citations)
        std::ranges::copy(cited.citation.ranges, std::back_inserter(importer.result.cited));
    std::erase_if(mentions.sequences, [&](const Mention& mention) {
        const Place& place = mention.passage.place;
        const std::string text = excerpt(mention.written, 40);
        if (mention.taken() && mention.partial)
            importer.leftOut(
                Message::tr("\"%1\" in %2 is given as a part of a longer sequence, and is not listed by itself.")
                    .with(text, place.words()),
                place.line);
        else if (mention.standing == Mention::Standing::Possible && (mention.cited || !readsLikeWord(mention.written)))
            importer.leftOut(
                Message::tr("\"%1\" in %2 could be a sequence, but is taken as a name.").with(text, place.words()),
                place.line);
        else
            return !mention.taken();
        importer.result.log.back().topic = mention.written;
        return true;
    });
    readMentions(mentions, false, importer);
    if (content.title.isEmpty())
        return;
    auto header = std::make_shared<Header>();
    header->titles.push_back({storable(content.title.toStdString()), languageOfScript(content.title)});
    importer.result.header = std::move(header);
}

} // namespace st26
