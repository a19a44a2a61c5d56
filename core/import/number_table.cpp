#include "core/import/number_table.h"
#include "core/base/strings.h"
#include "core/io/decoding.h"
#include "core/office/csv_writer.h"

namespace st26 {

namespace {

constexpr const char* heading = "SEQ ID NO";

std::vector<std::string_view> viewsOf(const std::vector<std::string>& row)
{
    return {row.begin(), row.end()};
}

} // namespace

NumberTable::NumberTable(std::span<const Imported> sources, const NumberOf& numberOf)
{
    const NumberOf own =
        numberOf ? numberOf : [](const Record& record) { return record.given > 0 ? std::to_string(record.given) : ""; };
    for (const Imported& source : sources) {
        if (!rows_.empty())
            rows_.push_back({""});
        if (source.table.content) {
            addTable(source, own);
            continue;
        }
        rows_.push_back({"Name", "Sequence", heading});
        for (const Record& record : source.records)
            rows_.push_back({record.label.str(), record.sequence ? record.sequence->residues.str() : "", own(record)});
    }
}

void NumberTable::addTable(const Imported& source, const NumberOf& numberOf)
{
    std::map<std::pair<int, int>, std::string> numbers;
    for (const Record& record : source.records) {
        std::string& cell = numbers[{record.place.row - 1, record.place.column - 1}];
        const std::string number = numberOf(record);
        cell += (cell.empty() || number.empty() ? "" : ", ") + number;
    }
    for (const Section& section : source.table.sections) {
        for (int index = section.begin; index < section.end; ++index) {
            const Row& row = source.table.rows()[index];
            std::vector<std::string>& cells = rows_.emplace_back();
            for (int column = 0; column < std::max<std::ptrdiff_t>(row.size(), std::ssize(section.roles)); ++column) {
                const bool body = index >= section.heading;
                if (!body || std::ranges::count(section.strands, column, &Strand::numbers) == 0)
                    cells.push_back(!body && row[column].fromLeft ? "" : row[column].text.toStdString());
                const auto strand = std::ranges::find(section.strands, column, &Strand::last);
                if (body && strand != section.strands.end())
                    cells.push_back(index + 1 == section.body ? heading : numbers[{index, strand->column}]);
            }
        }
    }
}

void NumberTable::writeCsv(const ByteSink& sink) const
{
    std::string text;
    for (const std::vector<std::string>& row : rows_)
        text += csvRow(viewsOf(row));
    // Without the mark, Excel does not take it for UTF-8.
    sink(std::ranges::all_of(text, isAscii) ? text : std::string(utf8Mark) + text);
}

std::string NumberTable::tabbed() const
{
    std::string text;
    for (const std::vector<std::string>& row : rows_)
        text += csvRow(viewsOf(row), '\t');
    return text;
}

std::string NumberTable::html() const
{
    std::string text =
        R"(<html><head><meta charset="utf-8"></head><body><table border="1" cellspacing="0" cellpadding="3">)";
    for (const std::vector<std::string>& row : rows_) {
        text += "<tr>";
        // Excel takes a cell of this format as text, and not as a formula or a date.
        for (const std::string& cell : row)
            text += R"(<td style="mso-number-format:'\@'">)" +
                    toQString(withFormulaGuard(cell, true)).toHtmlEscaped().replace('\n', "<br>").toStdString() +
                    "</td>";
        text += "</tr>\n";
    }
    return text + "</table></body></html>";
}

} // namespace st26
