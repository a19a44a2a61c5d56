#include "core/mentions/sections.h"
#include "core/base/strings.h"
#include "core/mentions/number_columns.h"
#include "core/notation/evidence.h"
#include "core/notation/words.h"
#include <QRegularExpression>
#include <set>

namespace st26 {

namespace {

constexpr int rowsSearched = 50;
constexpr int cellsSampled = 30;

/// What the first filled cells of a column hold.
struct Sample {
    int filled = 0;
    std::array<int, 6> kinds{};
    /// Cells with a run of letters that is no prose, and their size.
    int lettered = 0;
    qsizetype size = 0;
    int worded = 0;

    int of(CellKind kind) const { return kinds[static_cast<std::size_t>(kind)]; }
};

bool isLettered(const Cell& cell)
{
    const std::string text = cell.text.left(2000).toStdString();
    return std::ranges::count_if(text, isLetter) >= 8 && !isProse(text) && !contains(text, '_');
}

int ownCells(const Row& row)
{
    return static_cast<int>(
        std::ranges::count_if(row.cells, [](const Cell& cell) { return !cell.blank() && !cell.fromLeft; }));
}

bool hasHeadingOfNumbers(const Row& row)
{
    return std::ranges::any_of(
        row.cells, [](const Cell& cell) { return roleOfHeading(plainOf(cell.text)) == ColumnRole::Number; });
}

class Surveyor {
public:
    Surveyor(const Table& table, const SequenceFinder& finder, const LayoutOptions& options)
        : table_(table), finder_(finder), options_(options), size_(static_cast<int>(table.size()))
    {
    }

    Section sectionFrom(int begin) const
    {
        Section section{begin, begin, begin, size_};
        findHeadings(section);
        findEnd(section);
        int width = 0;
        for (int row = section.heading; row < section.end; ++row)
            width = std::max(width, table_[row].size());
        std::vector<Sample> samples;
        for (int column = 0; column < width; ++column) {
            name(section, column);
            samples.push_back(sampleOf(section, column));
        }
        if (begin == 0 && options_.roles.size() == section.roles.size()) {
            section.roles.assign(options_.roles.begin(), options_.roles.end());
        } else {
            judgeRoles(section, samples);
            chooseName(section, samples);
        }
        for (int column = 0; column < width; ++column) {
            const auto under = [&](const Row& row) { return row[column].fromLeft; };
            const bool goesOn = !section.strands.empty() && section.strands.back().last == column - 1 &&
                                section.body > section.heading &&
                                std::all_of(table_.begin() + section.heading, table_.begin() + section.body, under) &&
                                samples[column - 1].size <= qsizetype{10} * samples[column - 1].filled &&
                                isInBlocks(section, column - 1);
            if (section.roles[column] == ColumnRole::Residues && goesOn)
                section.strands.back().last = column;
            else if (section.roles[column] == ColumnRole::Residues)
                section.strands.push_back({column, column});
        }
        pairNumberColumns(section, table_);
        return section;
    }

private:
    CellKind kindAt(int row, int column) const
    {
        const Cell& cell = table_[row][column];
        return cell.fromLeft ? CellKind::Empty : kindOfCell(plainOf(cell.text), finder_);
    }

    bool has(int row, CellKind kind) const
    {
        for (int column = 0; column < table_[row].size(); ++column) {
            if (kindAt(row, column) == kind)
                return true;
        }
        return false;
    }

    /// True if every cell of the column is one block of ten, or the last of its row.
    bool isInBlocks(const Section& section, int column) const
    {
        return std::all_of(
            table_.begin() + section.body, table_.begin() + std::min(section.end, section.body + cellsSampled),
            [&](const Row& row) { return row[column].text.trimmed().size() == 10 || row[column + 1].blank(); });
    }

    /// Two for each role that its cells name, and one for each kind of sequence. 0 if none has to do with sequences.
    int scoreOf(int row) const
    {
        std::set<ColumnRole> roles;
        int kinds = 0;
        for (const Cell& cell : table_[row].cells) {
            const QString text = cell.fromLeft || cell.text.size() > 80 ? QString() : plainOf(cell.text);
            const ColumnRole role = text.isEmpty() ? ColumnRole::Unused : roleOfHeading(text);
            if (role != ColumnRole::Unused)
                roles.insert(role);
            else if (!text.isEmpty() && moleculeOfWords(text.toStdString()))
                ++kinds;
        }
        const bool concerned = kinds > 0 || roles.contains(ColumnRole::Residues) || roles.contains(ColumnRole::Number);
        return concerned ? 2 * static_cast<int>(roles.size()) + kinds : 0;
    }

    /// True if it has a short sequence, or nothing on purpose, where the row `data` has a sequence.
    bool resembles(int row, int data) const
    {
        for (int column = 0; column < table_[data].size(); ++column) {
            const QString text = plainOf(table_[row][column].text).trimmed();
            const bool like =
                !text.isEmpty() &&
                (saysNothing(text) || (kindAt(row, column) == CellKind::Letters && !readsLikeWord(text.toStdString())));
            if (like && kindAt(data, column) == CellKind::Sequence)
                return true;
        }
        return false;
    }

    /// The first row that plainly holds data, and the row of headings before it. Either may be -1.
    std::pair<int, int> firstRows(int begin) const
    {
        std::vector<int> scores;
        int data = -1;
        for (int row = begin; row < std::min(size_, begin + rowsSearched) && data < 0; ++row) {
            const bool headed = std::ranges::any_of(scores, [](int score) { return score > 0; });
            const int score = scoreOf(row);
            if (has(row, CellKind::Sequence) || has(row, CellKind::Citation) ||
                (headed && ownCells(table_[row]) > 1 && score < std::ranges::max(scores) &&
                 has(row, CellKind::Numbers)))
                data = row;
            else
                scores.push_back(score);
        }
        for (; data > begin && resembles(data - 1, data); scores.pop_back())
            --data;
        // Of equally good rows the last, since a title may read like a heading.
        const auto best = std::max_element(scores.rbegin(), scores.rend());
        if (best != scores.rend() && *best > 0)
            return {data, begin + static_cast<int>(data < 0 ? std::ranges::max_element(scores) - scores.begin()
                                                            : scores.rend() - best - 1)};
        // Headings that we do not know stand in the last row before the residues begin.
        const auto lettered = [&](int row) {
            return std::ranges::any_of(table_[row].cells, isLettered) && !isProse(table_[row][0].text.toStdString());
        };
        const bool heads =
            data > begin && (ownCells(table_[data - 1]) > 1 || (ownCells(table_[data]) == 1 && !lettered(data - 1)));
        return {data, heads ? data - 1 : -1};
    }

    /// True if two rows are one heading: the upper has groups, and the lower their members.
    bool areStacked(int upper, int lower) const
    {
        const Row& top = table_[upper];
        const Row& bottom = table_[lower];
        if (has(lower, CellKind::Numbers) || has(upper, CellKind::Numbers) || ownCells(bottom) < 2)
            return false;
        if (std::ranges::any_of(bottom.cells, &Cell::fromAbove) ||
            (hasHeadingOfNumbers(top) && std::ranges::any_of(top.cells, &Cell::fromLeft)))
            return true;
        const bool title = ownCells(top) == 1 && !top[0].blank();
        const bool groups =
            std::ranges::any_of(top.cells, [](const Cell& cell) { return cell.fromLeft || cell.blank(); }) ||
            top.size() < bottom.size();
        return !title && groups && scoreOf(upper) > 0 && scoreOf(lower) > (ownCells(bottom) > 3 ? 1 : 2);
    }

    void findHeadings(Section& section) const
    {
        const auto [data, heading] = firstRows(section.begin);
        if (heading < 0) {
            // A title may stand above rows without headings.
            while (section.heading < data && ownCells(table_[section.heading]) == 1 && ownCells(table_[data]) > 1)
                section.body = ++section.heading;
            return;
        }
        section.score = scoreOf(heading);
        section.heading = heading;
        section.body = heading + 1;
        while (section.heading > section.begin && section.body - section.heading < 3 &&
               areStacked(section.heading - 1, section.heading))
            --section.heading;
        while (section.body < (data < 0 ? size_ : data) && section.body - section.heading < 3 &&
               areStacked(section.body - 1, section.body))
            ++section.body;
    }

    /// A row of other headings, and not of data, begins another section.
    void findEnd(Section& section) const
    {
        const auto isData = [](const Cell& cell) {
            const auto odd = [](QChar c) { return c.isSpace() || c == u'('; };
            return (!cell.text.isEmpty() && cell.text.front().isDigit() && cell.text.size() < 8 &&
                    !cell.text.contains('\'')) ||
                   (cell.text.size() > 15 && std::ranges::none_of(cell.text, odd));
        };
        for (int row = section.body + 1; row + 1 < size_; ++row) {
            if (std::ranges::any_of(table_[row].cells, isData) || ownCells(table_[row]) < 2 || scoreOf(row) < 3 ||
                has(row, CellKind::Sequence) || has(row, CellKind::Numbers) || has(row, CellKind::Citation) ||
                has(row, CellKind::Letters))
                continue;
            const auto repeats = [&](const Row& heading) {
                return std::ranges::equal(heading.cells, table_[row].cells, {}, &Cell::text, &Cell::text);
            };
            if (std::any_of(table_.begin() + section.heading, table_.begin() + section.body, repeats))
                continue;
            section.end = row;
            while (section.end > section.body + 1 && ownCells(table_[section.end - 1]) == 1 &&
                   kindAt(section.end - 1, 0) == CellKind::Other)
                --section.end;
            return;
        }
    }

    void name(Section& section, int column) const
    {
        QStringList parts;
        for (int row = section.heading; row < section.body; ++row) {
            // Without merged cells, a group's name stands over its first column alone.
            int from = column;
            const bool merged = std::ranges::any_of(table_[row].cells, &Cell::fromLeft);
            while (row + 1 < section.body && !merged && from > 0 && table_[row][from].blank() &&
                   !table_[row + 1][from - 1].blank())
                --from;
            if (const QString text = plainOf(table_[row][from].text).simplified();
                !text.isEmpty() && !parts.contains(text))
                parts << text;
        }
        const ColumnRole last = parts.isEmpty() ? ColumnRole::Unused : roleOfHeading(parts.back());
        const bool numbers = std::ranges::count(parts, ColumnRole::Number, roleOfHeading) > 0;
        section.headings.push_back(parts.join(' '));
        section.roles.push_back(numbers && last != ColumnRole::Name ? ColumnRole::Number
                                : last != ColumnRole::Unused        ? last
                                                                    : roleOfHeading(section.headings.back()));
    }

    Sample sampleOf(const Section& section, int column) const
    {
        Sample sample;
        for (int row = section.body; row < section.end && sample.filled < cellsSampled; ++row) {
            const Cell& cell = table_[row][column];
            const CellKind kind =
                cell.blank() || (column == 0 && table_[row][1].fromLeft) ? CellKind::Empty : kindAt(row, column);
            if (kind == CellKind::Empty)
                continue;
            ++sample.filled;
            ++sample.kinds[static_cast<std::size_t>(kind)];
            sample.lettered += kind == CellKind::Sequence || (options_.sheet && isLettered(cell)) ? 1 : 0;
            sample.size += cell.text.size();
            sample.worded += !cell.text.front().isDigit() || cell.text.back().isLetter() ? 1 : 0;
        }
        return sample;
    }

    static ColumnRole roleOf(ColumnRole headed, const QString& heading, const Sample& sample)
    {
        static const QRegularExpression shortKinds(R"(cdr|motif|epitope|linker|\btag\b|\bf[rw]-?[hl]?[1-4]|hinge)",
                                                   QRegularExpression::CaseInsensitiveOption);
        const int sequences = sample.of(CellKind::Sequence);
        const int either = sequences + sample.of(CellKind::Letters);
        const int numbers = sample.of(CellKind::Numbers) + sample.of(CellKind::Citation);
        if (sample.filled == 0)
            return headed;
        if (sample.of(CellKind::Citation) * 2 > sample.filled ||
            (headed == ColumnRole::Number && numbers > 0 && numbers >= either))
            return ColumnRole::Number;
        const bool open =
            headed == ColumnRole::Unused || headed == ColumnRole::Number || headed == ColumnRole::Residues;
        if (open ? (sequences * 3 >= sample.filled && either * 2 >= sample.filled) ||
                       (heading.contains(shortKinds) && either * 2 >= sample.filled) ||
                       (headed != ColumnRole::Unused && either > 0)
                 : sequences * 5 >= sample.filled * 4)
            return ColumnRole::Residues;
        return headed;
    }

    void judgeRoles(Section& section, const std::vector<Sample>& samples) const
    {
        const std::vector<ColumnRole> headed = section.roles;
        const auto evident = [&](std::size_t column) {
            return section.roles[column] == ColumnRole::Residues &&
                   samples[column].of(CellKind::Sequence) + samples[column].of(CellKind::Letters) > 0;
        };
        bool any = false;
        for (std::size_t column = 0; column < headed.size(); ++column) {
            section.roles[column] = roleOf(headed[column], section.headings[column], samples[column]);
            any = any || evident(column);
        }
        for (std::size_t column = 0; column < headed.size(); ++column) {
            const Sample& sample = samples[column];
            ColumnRole& role = section.roles[column];
            const std::string heading = section.headings[column].toStdString();
            // "Sequence" may also head numbers or descriptions, and "Protein" the names of proteins.
            const bool words = role == ColumnRole::Residues && !evident(column) && sample.filled > 0;
            const bool numbered =
                role == ColumnRole::Number && sample.of(CellKind::Other) == sample.filled && sample.filled > 0;
            if ((words &&
                 (!options_.sheet ||
                  (any && sample.lettered == 0 &&
                   sample.of(CellKind::Numbers) + (sample.filled > 1 ? sample.of(CellKind::Other) : 0) > 0))) ||
                (numbered && !options_.sheet))
                role = ColumnRole::Unused;
            else if (!any && role == ColumnRole::Unused && sample.of(CellKind::Letters) * 2 > sample.filled &&
                     moleculeOfWords(heading) && !contains(lowered(heading), "protein") &&
                     std::ranges::count(headed, ColumnRole::Residues) == 0)
                role = ColumnRole::Residues;
            else if (role != ColumnRole::Residues && sample.of(CellKind::Sequence) > 0)
                section.doubtful.push_back(static_cast<int>(column));
        }
        if (!options_.sheet || samples.empty() || std::ranges::count(section.roles, ColumnRole::Residues) > 0)
            return;
        const auto best =
            std::ranges::max_element(samples, {}, [](const Sample& one) { return one.lettered > 0 ? one.size : 0; });
        if (best->lettered > 0 && best->lettered * 2 >= std::min(section.end - section.body, cellsSampled)) {
            section.guessed = static_cast<int>(best - samples.begin());
            section.roles[section.guessed] = ColumnRole::Residues;
            std::erase(section.doubtful, section.guessed);
        }
    }

    /// Without a column that is headed so, the first one of words before the sequences names the rows.
    void chooseName(Section& section, const std::vector<Sample>& samples) const
    {
        static const QRegularExpression subject(
            "clone|gene|antibody|duplex|target|construct|oligo|primer|peptide|compound|description",
            QRegularExpression::CaseInsensitiveOption);
        std::vector<ColumnRole>& roles = section.roles;
        bool after = false;
        // What a draft says of a sequence is no note to publish in the listing.
        if (!options_.sheet)
            std::ranges::replace(roles, ColumnRole::Note, ColumnRole::Unused);
        for (std::size_t column = 0; column < roles.size() && std::ranges::count(roles, ColumnRole::Name) == 0;
             ++column) {
            const Sample& sample = samples[column];
            after = after || roles[column] == ColumnRole::Residues;
            if (roles[column] == ColumnRole::Unused && (!after || section.headings[column].contains(subject)) &&
                (after ? sample.worded * 2 > sample.filled : sample.filled > sample.of(CellKind::Numbers)) &&
                sample.of(CellKind::Sequence) == 0)
                roles[column] = ColumnRole::Name;
        }
    }

    const Table& table_;
    const SequenceFinder& finder_;
    const LayoutOptions& options_;
    int size_;
};

} // namespace

std::vector<Section> sectionsOf(const Table& table, const SequenceFinder& finder, const LayoutOptions& options)
{
    const Surveyor surveyor(table, finder, options);
    std::vector<Section> sections;
    for (int begin = 0; begin < std::ssize(table); begin = sections.back().end)
        sections.push_back(surveyor.sectionFrom(begin));
    return sections;
}

} // namespace st26
