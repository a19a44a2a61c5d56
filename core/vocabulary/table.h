#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace st26 {

/// The bytes of a file under resources/, which last as long as the program.
std::string_view resourceFile(const std::string& path);

/// The rows of a tab-separated vocabulary file, without its heading; each has a cell for every column.
std::vector<std::vector<std::string_view>> vocabularyTable(const char* name);

} // namespace st26
