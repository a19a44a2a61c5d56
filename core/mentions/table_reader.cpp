#include "core/mentions/table_reader.h"
#include "core/base/strings.h"
#include "core/mentions/columns.h"
#include "core/mentions/prose.h"
#include "core/notation/evidence.h"
#include "core/notation/parser.h"
#include "core/notation/words.h"
#include <QRegularExpression>
#include <map>

namespace st26 {

namespace {

class SectionReader {
public:
    SectionReader(const Content& content, int block, const Section& section, const SequenceFinder& finder,
                  const TableOptions& options)
        : content_(content), block_(block), table_(content.blocks[block].rows), section_(section), finder_(finder),
          options_(options), prose_(content), owned_(section.roles.size())
    {
        for (int column = 0; column < std::ssize(section.roles); ++column)
            columns_[section.roles[column]].push_back(column);
        for (const Strand& strand : section.strands) {
            evidence_.emplace_back(table_, section, strand);
            std::fill(owned_.begin() + strand.column, owned_.begin() + strand.last + 1, true);
            if (strand.numbers >= 0)
                owned_[strand.numbers] = true;
        }
    }

    Mentions read()
    {
        for (int row = section_.begin; row < section_.body; ++row) {
            if (row < section_.heading || !options_.sheet)
                passOver(row);
        }
        std::ranges::move(remarksOnColumns(content_.blocks[block_], section_, options_.sheet),
                          std::back_inserter(found_.remarks));
        found_.sequences.reserve((section_.end - section_.body) * section_.strands.size());
        for (int row = section_.body; row < section_.end; ++row)
            readRow(row);
        if (prose_.size() > 0)
            found_.append(prose_.find(finder_, options_.thousands));
        const auto order = [](const auto& one) { return one.passage.spot; };
        if (!std::ranges::is_sorted(found_.sequences, {}, order))
            std::ranges::stable_sort(found_.sequences, {}, order);
        return std::move(found_);
    }

private:
    void remark(NoteKind kind, Message message, int row)
    {
        found_.remarks.push_back({kind, std::move(message), table_[row].line});
    }

    void passOver(int row)
    {
        if (options_.sheet)
            return remark(NoteKind::LeftOut,
                          Message::tr("This line belongs to no sequence: %1").with(wordsOf(table_[row])), row);
        for (int column = 0; column < table_[row].size(); ++column)
            addAsProse(row, column, {});
    }

    void addAsProse(int row, int column, const QString& lead)
    {
        if (const Cell& cell = table_[row][column]; !cell.blank() && !cell.fromLeft && !cell.fromAbove)
            prose_.add({block_, row, column}, lead);
    }

    void readRow(int index)
    {
        const Row& row = table_[index];
        const auto repeats = [&](const Row& heading) {
            return std::ranges::equal(heading.cells, row.cells, {}, &Cell::text, &Cell::text);
        };
        if (std::any_of(table_.begin() + section_.heading, table_.begin() + section_.body, repeats))
            return;
        if (!section_.strands.empty() && row[section_.strands[0].column].fromLeft &&
            !(options_.sheet &&
              kindOfCell(plainOf(row[section_.strands[0].column].text), finder_) == CellKind::Sequence))
            return passOver(index);
        // A table may lie on its side, with the numbers in a row.
        const bool ofNumbers = row[0].text.size() > 2 && !row[0].text.front().isDigit() && row[1].text.size() < 12 &&
                               numbersIn(row[1].text, false) && isNumberHeading(plainOf(row[0].text));
        for (std::size_t strand = 0; strand < section_.strands.size(); ++strand)
            readStrand(index, strand, ofNumbers);
        for (int column = 0; !options_.sheet && column < row.size(); ++column) {
            if (owned_[column]) {
                prose_.interrupt();
                continue;
            }
            const QString text = plainOf(row[column].text);
            const bool numbers = ofNumbers || section_.roles[column] == ColumnRole::Number;
            const auto citation = numbers && !row[column].fromLeft && !row[column].fromAbove
                                      ? numbersIn(text, options_.thousands)
                                      : std::nullopt;
            if (citation && !citation->single())
                found_.citations.push_back({passageAt(index, column, citation->at), *citation});
            else
                addAsProse(index, column, citation && text.trimmed().front().isDigit() ? "SEQ ID NO: " : "");
        }
    }

    Passage passageAt(int row, int column, Span at) const
    {
        return {
            content_.blocks[block_].placeOf(row, column), {block_, row, column}, at.end, table_[row][column].text, at};
    }

    static void give(Mention& mention, const Citation& citation)
    {
        mention.cited = true;
        mention.partial = citation.use == Citation::Use::Part;
        mention.residues = citation.residues;
        if (citation.use != Citation::Use::Related && citation.single())
            mention.number = citation.ranges[0].first;
        else if (citation.use != Citation::Use::Related)
            mention.among = citation.numbers(1000);
    }

    /// A cell that only cites belongs to the sequence above it, or else to the one below.
    void takeCitation(int row, const Strand& strand, StrandEvidence& evidence, const Citation& citation)
    {
        found_.citations.push_back({passageAt(row, strand.column, citation.at), citation});
        Mention* above = evidence.latest < 0 ? nullptr : &found_.sequences[evidence.latest];
        if (above && !above->cited && above->passage.spot.row == row - 1)
            give(*above, citation);
        else
            evidence.waiting = static_cast<int>(found_.citations.size()) - 1;
    }

    /// True if the cell holds the next line of the sequence above it.
    bool continues(int row, const Strand& strand, const StrandEvidence& evidence, const std::string& written) const
    {
        const Mention* above = evidence.latest < 0 ? nullptr : &found_.sequences[evidence.latest];
        const Row& cells = table_[row];
        if (!above || above->passage.spot.row != row - 1 || cells[strand.column].fromAbove || written.empty() ||
            section_.strands.size() > 1)
            return false;
        const Position width = LetterCounts(table_[row - 1][strand.column].text.toStdString()).total();
        bool merged = false;
        bool named = false;
        for (int column = 0; column < std::ssize(section_.roles); ++column) {
            const bool own = column >= strand.column && column <= strand.last;
            if (!own && !cells[column].blank() && !cells[column].fromAbove)
                return false;
            const bool identifies = column == strand.numbers || section_.roles[column] == ColumnRole::Name;
            merged = merged || (column == strand.numbers && cells[column].fromAbove && above->number > 0);
            named = named || (identifies && !cells[column].fromAbove);
        }
        const bool full =
            (width >= 40 && width <= 110) || (strand.last > strand.column && !table_[row - 1][strand.last].blank());
        return merged || (!options_.sheet && named && above->cited && full &&
                          LetterCounts(written).total() <= width * (strand.last - strand.column + 1));
    }

    /// For a cell with several sequences, or with words. False if it has none.
    bool readAsProse(int row, int column, const Mention& model, const std::optional<Citation>& numbers)
    {
        Prose prose(content_);
        prose.add({block_, row, column});
        Mentions found = prose.find(finder_, options_.thousands);
        std::erase_if(found.sequences, [](const Mention& one) { return !one.taken() && !one.cited; });
        QString rest = plainOf(table_[row][column].text);
        for (const Mention& one : found.sequences)
            std::fill_n(rest.begin() + one.passage.at.begin, one.passage.at.size(), u' ');
        static const QRegularExpression labels(R"(\([^()]*\)|[^\n:]{1,30}:|SEQ ID NO|[\s,;.\d]+)");
        const std::string left = QString(rest).remove(labels).toStdString();
        // Anything else might be part of the sequence.
        if (found.sequences.empty() ||
            (!left.empty() && (options_.sheet || !isProse(rest.simplified().toStdString()))) ||
            (found.sequences.size() > 1 && found.citations.empty() && !rest.contains('\n') && !rest.contains(':')))
            return false;
        const std::vector<std::int64_t> stated =
            numbers ? numbers->numbers(found.sequences.size()) : std::vector<std::int64_t>();
        for (std::size_t i = 0; i < found.sequences.size(); ++i) {
            Mention& one = found.sequences[i];
            Mention whole = model;
            std::tie(whole.passage, whole.written) = std::tie(one.passage, one.written);
            if (one.cited)
                std::tie(whole.cited, whole.number, whole.among, whole.partial, whole.residues) =
                    std::tie(one.cited, one.number, one.among, one.partial, one.residues);
            else if (stated.size() == found.sequences.size())
                give(whole, {{}, {{stated[i], stated[i]}}});
            else if (numbers)
                std::tie(whole.cited, whole.among) = std::pair(true, numbers->numbers(1000));
            whole.remarks.insert(whole.remarks.end(), one.remarks.begin(), one.remarks.end());
            one = std::move(whole);
        }
        if (!rest.trimmed().isEmpty() && found.citations.empty())
            found.sequences[0].remarks.push_back(
                {NoteKind::LeftOut,
                 Message::tr("The other words of its cell: %1").with(excerpt(rest.simplified().toStdString(), 200))});
        found_.append(std::move(found));
        return true;
    }

    void readStrand(int row, std::size_t index, bool ofNumbers)
    {
        const Strand& strand = section_.strands[index];
        StrandEvidence& evidence = evidence_[index];
        const Cell& cell = table_[row][strand.column];
        const Cell& numberCell = table_[row][strand.numbers];
        if ((cell.fromLeft && index > 0) ||
            (cell.fromAbove && !options_.sheet && (strand.numbers < 0 || numberCell.fromAbove)))
            return;
        const QString text = plainOf(cell.text);
        const CellParts parts = partsOf(text, evidence.numbered, options_.thousands);
        if (const auto only = ofNumbers || (parts.residues.empty() && !parts.citations.empty())
                                  ? numbersIn(text, options_.thousands)
                                  : std::nullopt)
            return takeCitation(row, strand, evidence, *only);
        Mention mention = evidence.model;
        mention.passage = passageAt(row, strand.column, parts.residues);
        const QStringView residues = QStringView(text).mid(parts.residues.begin, parts.residues.size());
        mention.written =
            saysNothing(residues)
                ? ""
                : QStringView(cell.text).mid(parts.residues.begin, parts.residues.size()).toString().toStdString();
        for (int column = strand.column + 1; column <= strand.last && !table_[row][column].blank(); ++column) {
            mention.written += ' ' + table_[row][column].text.trimmed().toStdString();
            mention.passage.spot.column = column;
            mention.passage.end = table_[row][column].text.size();
        }
        if (parts.citations.empty() && continues(row, strand, evidence, mention.written))
            return extend(found_.sequences[evidence.latest], mention);
        const auto numbers = numberCell.fault == Cell::Fault::None
                                 ? numbersIn(plainOf(numberCell.text), options_.thousands)
                                 : std::nullopt;
        if (numbers && !numberCell.fromAbove)
            found_.citations.push_back({passageAt(row, strand.numbers, numbers->at), *numbers});
        mention.damage = cell.damage();
        if (mention.written.empty() && mention.damage.empty() &&
            !(options_.sheet && (numbers || (section_.strands.size() == 1 && !cell.withdrawn))))
            return;
        describe(mention, row, index);
        if (!numbers && (numberCell.fault != Cell::Fault::None || !saysNothing(plainOf(numberCell.text))) &&
            mention.damage.empty())
            mention.remarks.push_back(
                {NoteKind::Damaged,
                 numberCell.fault != Cell::Fault::None
                     ? numberCell.damage()
                     : Message::tr("\"%1\" is not a SEQ ID NO.").with(excerpt(numberCell.text.toStdString()))});
        const bool plain = std::ranges::all_of(mention.written, isLetter) || !mention.damage.empty();
        const bool wordy =
            !plain &&
            (parts.mixed || ((!options_.sheet || contains(mention.written, ':') || contains(mention.written, '\n')) &&
                             mention.read().refusal));
        if (wordy && readAsProse(row, strand.column, mention, numbers))
            return;
        add(std::move(mention), parts, numbers, evidence);
    }

    void extend(Mention& above, const Mention& line) const
    {
        const bool first = !contains(above.written, '\n');
        above.written += '\n' + line.written;
        above.passage.spot = line.passage.spot;
        above.passage.end = line.passage.end;
        if (first)
            remarkOnLines(above);
    }

    void add(Mention mention, const CellParts& parts, const std::optional<Citation>& numbers, StrandEvidence& evidence)
    {
        const Spot spot = mention.passage.spot;
        const Cell& cell = cellAt(content_, spot);
        std::optional<Citation> own = parts.citations.size() == 1 ? std::optional(parts.citations[0]) : std::nullopt;
        if (parts.bracketed > 0 && !evidence.lengths)
            own = Citation{{parts.residues.end, cell.text.size()}, {{parts.bracketed, parts.bracketed}}};
        else if (parts.bracketed > 0)
            mention.remarks.push_back(
                {NoteKind::Assumed,
                 Message::tr("The number in brackets is taken as its length, and not as a SEQ ID NO.")});
        for (const Citation& citation : own ? std::vector{*own} : parts.citations)
            found_.citations.push_back({passageAt(spot.row, spot.column, citation.at), citation});
        if (const int waiting = std::exchange(evidence.waiting, -1);
            !own && waiting >= 0 && found_.citations[waiting].passage.spot.row == spot.row - 1)
            own = found_.citations[waiting].citation;
        if (parts.footnote)
            mention.remarks.push_back(
                {NoteKind::LeftOut, Message::tr("The mark at its end is taken as a footnote. Read what that says.")});
        remarkOnLook(mention, cell, parts.residues);
        const std::vector<std::int64_t> several = numbers && !own ? numbers->numbers(20) : std::vector<std::int64_t>();
        if (const auto lines = split(mention.written, '\n'); several.size() > 1 && several.size() == lines.size()) {
            for (std::size_t i = 0; i < lines.size(); ++i) {
                Mention& line = found_.sequences.emplace_back(mention);
                line.written = trim(lines[i]);
                give(line, {{}, {{several[i], several[i]}}});
            }
            return;
        }
        remarkOnLines(mention);
        // If the cell and its column disagree, it has been given both numbers.
        if (own && numbers && own->use == Citation::Use::Whole && own->numbers(1) != numbers->numbers(1))
            give(found_.sequences.emplace_back(mention), *own);
        if (numbers || own)
            give(mention, numbers ? *numbers : *own);
        else if (section_.strands.size() == 1)
            mention.cited = (mention.number = numberInName(mention.name)) > 0;
        evidence.latest = static_cast<int>(found_.sequences.size());
        found_.sequences.push_back(std::move(mention));
    }

    /// From the other cells of its row.
    void describe(Mention& mention, int row, std::size_t strand)
    {
        const auto textAt = [&](int column, bool name) {
            const Cell& cell = table_[row][column];
            if (cell.fault != Cell::Fault::None && mention.damage.empty())
                mention.remarks.push_back(
                    {NoteKind::Damaged,
                     Message::tr("%1: %2", "place and message")
                         .with(content_.blocks[block_].placeOf(row, column).words(), cell.damage())});
            const bool nothing = cell.fault == Cell::Fault::Error || (!name && saysNothing(plainOf(cell.text)));
            return nothing ? std::string() : cell.text.trimmed().toStdString();
        };
        // A role that has a column for each strand is shared out among them.
        const auto valueOf = [&](ColumnRole role) {
            const std::vector<int>& columns = columns_[role];
            return columns.empty() ? std::string()
                                   : textAt(columns[columns.size() == section_.strands.size() ? strand : 0],
                                            role == ColumnRole::Name);
        };
        mention.name = valueOf(ColumnRole::Name);
        if (section_.strands.size() > std::max<std::size_t>(1, columns_[ColumnRole::Name].size()))
            mention.name += ' ' + evidence_[strand].label;
        mention.type = valueOf(ColumnRole::Type);
        mention.molType = valueOf(ColumnRole::MolType);
        mention.organism = valueOf(ColumnRole::Organism);
        for (const int column : columns_[ColumnRole::Note])
            mention.notes.push_back(textAt(column, false));
    }

    const Content& content_;
    int block_;
    const Table& table_;
    const Section& section_;
    const SequenceFinder& finder_;
    const TableOptions& options_;
    Prose prose_;
    /// By column: it holds a strand or its numbers.
    std::vector<bool> owned_;
    std::map<ColumnRole, std::vector<int>> columns_;
    std::vector<StrandEvidence> evidence_;
    Mentions found_;
};

} // namespace

Mentions mentionsInTable(const Content& content, int block, std::span<const Section> sections,
                         const SequenceFinder& finder, const TableOptions& options)
{
    Mentions found;
    for (const Section& section : sections)
        found.append(SectionReader(content, block, section, finder, options).read());
    return found;
}

} // namespace st26
