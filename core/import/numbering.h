#pragma once

#include "core/edit/draft.h"
#include "core/import/records.h"

namespace st26 {

/// Which SEQ ID NO each record gets. docs/tables.md gives the rules.

struct Numbering {
    /// For skipped entries of the listing, by index.
    std::vector<std::pair<int, Entry>> filled;
    /// To be inserted, with a skipped sequence for each number that stays free.
    std::vector<Entry> added;
};

/// For records that go before index `at`. It changes nothing but the records' fates and numbers, and the logs.
Numbering numberRecords(Draft& draft, int at, std::span<Imported> sources, const Placing& placing);

} // namespace st26
