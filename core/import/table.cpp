#include "core/import/table.h"
#include "core/base/strings.h"
#include "core/edit/annotation.h"
#include "core/import/importer.h"
#include "core/notation/evidence.h"
#include "core/notation/parser.h"
#include "core/notation/words.h"
#include "core/office/csv_writer.h"
#include <QRegularExpression>
#include <set>

namespace st26 {

namespace {

constexpr std::size_t rowsSearched = 50;

bool looksLikeResidues(std::string_view cell)
{
    return std::ranges::count_if(cell, isLetter) >= 8 && !isProse(cell) && !contains(cell, '_');
}

int scoreOf(const TableRow& row)
{
    std::set<ColumnRole> roles;
    for (const std::string& cell : row.cells)
        roles.insert(roleOfHeading(cell));
    roles.erase(ColumnRole::Unused);
    return roles.contains(ColumnRole::Residues) ? static_cast<int>(roles.size()) : 0;
}

/// Of equally good rows the last, since a title may read like a heading; -1 if there is none.
int headingRowOf(const Table& table)
{
    int best = -1;
    for (int row = 0; row < std::ssize(table) && row < static_cast<int>(rowsSearched); ++row) {
        const auto holdsResidues = [](const std::string& cell) {
            return looksLikeResidues(cell) && roleOfHeading(cell) == ColumnRole::Unused &&
                   std::ranges::all_of(cell, isLetter);
        };
        if (scoreOf(table[row]) >= (best < 0 ? 1 : scoreOf(table[best])) &&
            !(best >= 0 && std::ranges::any_of(table[row].cells, holdsResidues)))
            best = row;
        else if (best >= 0 && std::ranges::any_of(table[row].cells, holdsResidues))
            break;
    }
    return best;
}

/// -1 if there is none.
int residueColumnOf(const Table& table)
{
    std::map<int, std::pair<int, std::size_t>> columns;
    const auto rows = std::span(table).first(std::min(table.size(), rowsSearched));
    for (const TableRow& row : rows) {
        for (int column = 0; column < std::ssize(row.cells); ++column) {
            if (looksLikeResidues(row.cells[column])) {
                ++columns[column].first;
                columns[column].second += row.cells[column].size();
            }
        }
    }
    const auto best = std::ranges::max_element(columns, {}, [](const auto& column) { return column.second; });
    return best != columns.end() && 2 * best->second.first >= std::ssize(rows) ? best->first : -1;
}

std::optional<Molecule> typeOf(std::string_view cell)
{
    if (equalsIgnoringCase(cell, "protein") || equalsIgnoringCase(cell, "peptide") ||
        equalsIgnoringCase(cell, "amino acid"))
        return Molecule::Protein;
    return parseMoltype(cell) ? parseMoltype(cell) : moleculeOfMolType(cell);
}

class RowReader {
public:
    RowReader(const TableShape& shape, std::span<const TableRow> rows, Importer& importer)
        : shape_(shape), importer_(importer)
    {
        for (std::size_t column = 0; column < shape.roles.size(); ++column)
            columns_[shape.roles[column]].push_back(column);
        for (const std::size_t column : columns_[ColumnRole::Residues]) {
            std::vector<std::string_view> cells;
            for (const TableRow& row : rows.first(std::min<std::size_t>(rows.size(), 200)))
                cells.push_back(cellOf(row, column));
            evidence_.push_back({.source = Context::Source::Written,
                                 .heading = moleculeOfWords(shape.headings[column]),
                                 .reversed = saysReversed(shape.headings[column]),
                                 .outsideNotation = importer.options.legend &&
                                                    std::ranges::none_of(cells,
                                                                         [](std::string_view cell) {
                                                                             return resemblesShorthand(cell) ||
                                                                                    isShorthand(cell);
                                                                         }),
                                 .neighbours = moleculeOfNeighbours(cells)});
        }
        // A notation is for the columns of shorthand; if there is none, for all.
        if (std::ranges::all_of(evidence_, &Importer::Stated::outsideNotation))
            std::ranges::for_each(evidence_, [](Importer::Stated& column) { column.outsideNotation = false; });
    }

    void read(const TableRow& row)
    {
        const std::vector<std::size_t>& strands = columns_[ColumnRole::Residues];
        for (std::size_t strand = 0; strand < strands.size(); ++strand) {
            // With a column for each strand, a role that has as many columns is shared out among them.
            const auto cell = [&](ColumnRole role) {
                const std::vector<std::size_t>& columns = columns_[role];
                const bool own = columns.size() == strands.size();
                return columns.empty() || (role == ColumnRole::Number && !own && strand > 0)
                           ? std::string_view()
                           : cellOf(row, columns[own ? strand : 0]);
            };
            if (strand > 0 && cell(ColumnRole::Residues).empty() && cell(ColumnRole::Number).empty())
                continue;
            const bool shared = strands.size() > columns_[ColumnRole::Name].size() && strands.size() > 1;
            importer_.open(row.line,
                           std::string(cell(ColumnRole::Name)) + (shared ? ' ' + shape_.headings[strands[strand]] : ""),
                           numberOf(cell(ColumnRole::Number)));
            if (row.unclosed)
                return importer_.damaged(
                    Message::tr("A quotation mark opens a cell of this row, and nothing closes it."));
            if (!cell(ColumnRole::Number).empty() && numberOf(cell(ColumnRole::Number)) == 0)
                importer_.damaged(Message::tr("\"%1\" is not a SEQ ID NO.").with(excerpt(cell(ColumnRole::Number))));
            if (cell(ColumnRole::Residues) == "000") {
                importer_.keep(skippedSequence());
                continue;
            }
            const std::string_view type = cell(ColumnRole::Type);
            const std::string_view molType =
                columns_[ColumnRole::MolType].empty() && moleculeOfMolType(type) ? type : cell(ColumnRole::MolType);
            if (!type.empty() && !typeOf(type))
                importer_.leftOut(Message::tr("\"%1\" is not a type.").with(excerpt(type)));
            Importer::Stated& stated = evidence_[strand];
            stated.residues = cell(ColumnRole::Residues);
            stated.molecule = typeOf(type) ? typeOf(type) : typeOf(molType);
            stated.organism = cell(ColumnRole::Organism);
            stated.molType = molType;
            if (auto sequence = importer_.sequenceOf(stated))
                finish(row, std::move(*sequence), cell(ColumnRole::Name));
        }
    }

private:
    static std::string_view cellOf(const TableRow& row, std::size_t column)
    {
        return column < row.cells.size() ? withoutFormulaGuard(trim(row.cells[column])) : std::string_view();
    }

    /// Also "SEQ ID NO: 5" and "5.0".
    static std::int64_t numberOf(std::string_view cell)
    {
        if (lowered(cell).starts_with("seq"))
            cell.remove_prefix(std::ranges::find_if(cell, isDigit) - cell.begin());
        return parseCount(cell.substr(0, cell.size() - (cell.ends_with(".0") ? 2 : 0))).value_or(0);
    }

    void finish(const TableRow& row, Sequence sequence, std::string_view name)
    {
        if (importer_.options.namesAsNotes)
            addNote(sequence.features[0], name);
        for (const std::size_t column : columns_[ColumnRole::Note])
            addNote(sequence.features[0], cellOf(row, column));
        for (std::size_t column = shape_.roles.size(); column < row.cells.size(); ++column) {
            if (!cellOf(row, column).empty())
                importer_.leftOut(
                    Message::tr("This cell is under no heading: %1").with(excerpt(cellOf(row, column), 200)));
        }
        importer_.keep(std::move(sequence));
    }

    const TableShape& shape_;
    Importer& importer_;
    std::map<ColumnRole, std::vector<std::size_t>> columns_;
    /// For each column of residues.
    std::vector<Importer::Stated> evidence_;
};

} // namespace

ColumnRole roleOfHeading(std::string_view heading)
{
    if (heading.size() > 80)
        return ColumnRole::Unused;
    static const auto rules = [] {
        const std::array<std::pair<ColumnRole, const char*>, 9> patterns{{
            {ColumnRole::Number,
             R"(seq(uence)?[ ._-]*id[ ._-]*(n[o°]|#|number|nr)|^seq[ ._-]*id$|^seq(uence)?[ ._-]*(no\.?|#|number)$|配列番号|序列号)"},
            {ColumnRole::MolType, R"(^mol_type$)"},
            {ColumnRole::Type, R"(^((mol(ecule|ecular)?|seq(uence)?)[ ._-]*)?typ(e)?\b|^molecule$|種類|タイプ|类型)"},
            {ColumnRole::Organism, R"(organism|species|espèce|^source$|生物|物种)"},
            {ColumnRole::Note,
             R"(^(notes?|comments?|commentaires?|description|remarks?|remarques?)\b|備考|注記|説明|备注)"},
            {ColumnRole::Name, R"((\b|_)(name|nom|label|id|identifier)$|^name\b|名前|名称|配列名)"},
            {ColumnRole::Unused, R"(length|longueur|\blist(ing)?\b|\btable\b|position|長さ|配列表)"},
            {ColumnRole::Residues, R"((\b|_)(s[eé]quences?|sequenz|seq|residues|bases)(\b|_)|配列|序列)"},
            {ColumnRole::Residues, R"(^((anti-?)?sense|guide|passenger)( strand)?( ?\(?5.*)?$)"},
        }};
        std::vector<std::pair<ColumnRole, QRegularExpression>> compiled;
        compiled.reserve(patterns.size());
        for (const auto& [role, pattern] : patterns)
            compiled.emplace_back(role, QRegularExpression(pattern));
        return compiled;
    }();
    const QString text = toQString(simplified(heading)).toLower();
    const auto rule = std::ranges::find_if(rules, [&](const auto& known) { return text.contains(known.second); });
    return rule == rules.end() ? ColumnRole::Unused : rule->first;
}

int headingScore(const Table& table)
{
    const int row = headingRowOf(table);
    return row < 0 ? 0 : scoreOf(table[row]);
}

bool hasResidueColumn(const Table& table)
{
    return residueColumnOf(table) >= 0;
}

void readTable(const Table& table, Importer& importer)
{
    if (table.empty())
        return;
    TableShape& shape = importer.result.table;
    int heading = headingRowOf(table);
    const int guessed = heading < 0 ? residueColumnOf(table) : -1;
    // Headings that we do not know stand in the last row before the residues begin.
    while (guessed >= 0 &&
           !(guessed < std::ssize(table[heading + 1].cells) && looksLikeResidues(table[heading + 1].cells[guessed])))
        ++heading;
    const TableRow& first = table[std::max(heading, 0)];
    shape.headings = first.cells;
    shape.headings.resize(std::max<std::size_t>(first.cells.size(), guessed + 1));
    for (std::string& name : shape.headings) {
        name = simplified(name);
        shape.roles.push_back(heading < 0 ? ColumnRole::Unused : roleOfHeading(name));
    }
    if (importer.options.roles.size() == shape.roles.size()) {
        shape.roles = importer.options.roles;
    } else if (guessed >= 0) {
        shape.roles[guessed] = ColumnRole::Residues;
        if (guessed > 0 && shape.roles[0] == ColumnRole::Unused &&
            std::ranges::count(shape.roles, ColumnRole::Name) == 0)
            shape.roles[0] = ColumnRole::Name;
        importer.assumed(
            Message::tr("No column is headed \"Sequence\". Column %1 is taken to hold the residues.").with(guessed + 1),
            first.line);
    }
    if (std::ranges::count(shape.roles, ColumnRole::Residues) == 0)
        return importer.damaged(Message::tr("No column is headed \"Sequence\", and none holds residues."), first.line);
    for (int row = 0; row < heading; ++row)
        importer.leftOut(
            Message::tr("This line belongs to no sequence: %1")
                .with(excerpt(
                    joined(std::vector<std::string_view>(table[row].cells.begin(), table[row].cells.end()), " "), 200)),
            table[row].line);
    const bool oneStrand = std::ranges::count(shape.roles, ColumnRole::Residues) == 1;
    for (std::size_t column = 0; column < shape.roles.size(); ++column) {
        const ColumnRole role = shape.roles[column];
        const bool repeated = oneStrand && role != ColumnRole::Note &&
                              std::count(shape.roles.begin(), shape.roles.begin() + column, role) > 0;
        if ((role == ColumnRole::Unused || repeated) && !shape.headings[column].empty())
            importer.leftOut(Message::tr("Column %1 is not used: %2").with(column + 1, excerpt(shape.headings[column])),
                             first.line);
    }
    RowReader reader(shape, std::span(table).subspan(heading + 1), importer);
    for (std::size_t row = heading + 1; row < table.size(); ++row) {
        importer.advance(row, table.size());
        if (heading < 0 || table[row].cells != first.cells)
            reader.read(table[row]);
    }
}

} // namespace st26
