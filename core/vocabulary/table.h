#pragma once

#include <string_view>
#include <vector>

namespace st26 {

/// The bytes of a file of resources/vocabulary, which last as long as the program.
std::string_view vocabularyFile(const char* name);

/// The rows of a tab-separated vocabulary file, without its heading; each has a cell for every column.
std::vector<std::vector<std::string_view>> vocabularyTable(const char* name);

} // namespace st26
