#pragma once

#include "core/office/content.h"

namespace st26 {

/// The first rows of CSV or TSV text, without the empty ones.
Table rowsOfText(std::string_view text, char separator, std::size_t most);

} // namespace st26
