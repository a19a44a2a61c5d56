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

std::string csvRow(std::span<const std::string_view> cells)
{
    std::string row;
    for (const std::string_view& cell : cells) {
        const std::string text = (looksLikeFormula(cell) ? "'" : "") + std::string(cell);
        row += &cell == cells.data() ? "" : ",";
        row += text.find_first_of(",;\"\t\r\n") == std::string::npos ? text : '"' + replaced(text, "\"", "\"\"") + '"';
    }
    return row + "\r\n";
}

std::string_view withoutFormulaGuard(std::string_view cell)
{
    return cell.substr(cell.starts_with('\'') && looksLikeFormula(cell) ? 1 : 0);
}

} // namespace st26
