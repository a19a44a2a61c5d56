#include "core/import/csv_reader.h"
#include <limits>

namespace st26 {

namespace {

/// Reads the quoted cell at `at`, and moves past it. False if it does not end as a cell does.
bool readQuoted(std::string_view text, std::size_t& at, char separator, std::string& cell)
{
    for (std::size_t from = at + 1;;) {
        const std::size_t quote = text.find('"', from);
        if (quote == std::string_view::npos)
            return false;
        cell += text.substr(from, quote - from);
        if (text.substr(quote + 1).starts_with('"')) {
            cell += '"';
            from = quote + 2;
            continue;
        }
        const std::size_t end = std::min(text.find_first_not_of(' ', quote + 1), text.size());
        if (end < text.size() && text[end] != separator && text[end] != '\n')
            return false;
        at = end;
        return true;
    }
}

Table rowsOf(std::string_view text, char separator, std::size_t most)
{
    Table table;
    const std::string stops{separator, '\n'};
    Line line = 1;
    for (std::size_t at = 0; at < text.size() && table.size() < most; ++line) {
        TableRow row{line};
        for (bool more = true; more; more = at < text.size() && text[at++] == separator) {
            at = std::min(text.find_first_not_of(' ', at), text.size());
            std::string& cell = row.cells.emplace_back();
            const bool quoted = text.substr(at).starts_with('"');
            if (quoted && readQuoted(text, at, separator, cell)) {
                line += static_cast<Line>(std::ranges::count(cell, '\n'));
                continue;
            }
            const std::size_t end = std::min(text.find_first_of(stops, at), text.size());
            cell = text.substr(at, end - at);
            row.unclosed = row.unclosed || (quoted && std::ranges::count(cell, '"') % 2 == 1);
            at = end;
        }
        if (std::ranges::any_of(row.cells, [](const std::string& cell) { return !trim(cell).empty(); }))
            table.push_back(std::move(row));
    }
    return table;
}

} // namespace

std::optional<Table> tableOfText(std::string_view text)
{
    char best = '\0';
    std::pair<int, std::ptrdiff_t> bestScore{0, 0};
    for (const char separator : {'\t', ',', ';', '|'}) {
        const Table sample = rowsOf(text.substr(0, 1 << 22), separator, 50);
        const auto divided = std::ranges::count_if(sample, [](const TableRow& row) { return row.cells.size() > 1; });
        const std::pair score(headingScore(sample), divided);
        // Blocks of bases with tabs between them are no table.
        const bool tabular =
            score.first > 0 ||
            (2 * divided > std::ssize(sample) && hasResidueColumn(sample) &&
             !(separator == '\t' && std::ranges::all_of(sample.front().cells, [](const std::string& cell) {
                   return trim(cell).size() <= 10;
               })));
        if (tabular && score > bestScore) {
            best = separator;
            bestScore = score;
        }
    }
    return best == '\0' ? std::nullopt : std::optional(rowsOf(text, best, std::numeric_limits<std::size_t>::max()));
}

} // namespace st26
