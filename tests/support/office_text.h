#pragma once

#include <map>
#include <string>
#include <vector>

/// A small notation for Word documents and workbooks, which writes their XML without the help of the code under test.

namespace st26 {

std::string run(const std::string& text, const std::string& properties = {});
/// `content` is runs, or else plain text.
std::string para(const std::string& content, const std::string& properties = {});
/// For a paragraph's properties.
std::string inList(int list, int level = 0);
std::string cell(const std::string& content, const std::string& properties = {});
/// Each item is a cell, or else what one holds.
std::string row(const std::vector<std::string>& cells);
std::string table(const std::vector<std::string>& rows);
/// A definition with one level for each label, such as "[%1]", and the list of the same number.
std::string listOf(int id, const std::vector<std::string>& labels, const std::string& format = "decimal",
                   int start = 1);
/// `parts` has what is inside the root of numbering, styles or footnotes, by that name.
std::string docx(const std::string& body, const std::map<std::string, std::string>& parts = {});

/// One sheet. A cell that begins with <c is taken as it is. `after` follows the cells, and `before` precedes them.
std::string xlsx(const std::vector<std::vector<std::string>>& rows, const std::string& after = {},
                 const std::string& before = {});

} // namespace st26
