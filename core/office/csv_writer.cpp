#include "core/office/csv_writer.h"
#include "core/base/strings.h"

namespace st26 {

namespace {

bool looksLikeFormula(std::string_view cell)
{
    const std::size_t first = cell.find_first_not_of("' \n");
    return first != std::string_view::npos && contains("=+-@\t\r", cell[first]);
}

} // namespace

std::string withFormulaGuard(std::string_view cell, bool sparing)
{
    return (looksLikeFormula(cell) && !(sparing && cell.size() == 1) ? "'" : "") + std::string(cell);
}

std::string csvRow(std::span<const std::string_view> cells, char separator)
{
    std::string row;
    for (const std::string_view& cell : cells) {
        const std::string text = withFormulaGuard(cell);
        row.append(&cell == cells.data() ? 0 : 1, separator);
        row += text.find_first_of(",;\"\t\r\n") == std::string::npos ? text : '"' + replaced(text, "\"", "\"\"") + '"';
    }
    return row + "\r\n";
}

std::string_view withoutFormulaGuard(std::string_view cell)
{
    return cell.substr(cell.starts_with('\'') && looksLikeFormula(cell) ? 1 : 0);
}

} // namespace st26
