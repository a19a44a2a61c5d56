#include "core/office/csv_reader.h"
#include "core/office/csv_writer.h"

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

} // namespace

Table rowsOfText(std::string_view text, char separator, std::size_t most)
{
    Table table;
    const std::string stops{separator, '\n'};
    Line line = 1;
    for (std::size_t at = 0; at < text.size() && table.size() < most; ++line) {
        Row row{line};
        bool unclosed = false;
        for (bool more = true; more; more = at < text.size() && text[at++] == separator) {
            at = std::min(text.find_first_not_of(' ', at), text.size());
            std::string cell;
            const bool quoted = text.substr(at).starts_with('"');
            if (quoted && readQuoted(text, at, separator, cell)) {
                line += static_cast<Line>(std::ranges::count(cell, '\n'));
            } else {
                const std::size_t end = std::min(text.find_first_of(stops, at), text.size());
                cell = text.substr(at, end - at);
                unclosed = unclosed || (quoted && std::ranges::count(cell, '"') % 2 == 1);
                at = end;
            }
            row.cells.push_back({toQString(withoutFormulaGuard(trim(cell)))});
        }
        // Where the cells of such a row end is unknown.
        for (Cell& cell : row.cells)
            cell.fault = unclosed ? Cell::Fault::Unclosed : Cell::Fault::None;
        if (!std::ranges::all_of(row.cells, &Cell::blank))
            table.push_back(std::move(row));
    }
    return table;
}

} // namespace st26
