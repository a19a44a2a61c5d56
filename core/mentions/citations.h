#pragma once

#include "core/model/residues.h"

namespace st26 {

/// Where a text cites SEQ ID NOs.

struct NumberRange {
    std::int64_t first;
    std::int64_t last;
};

struct Citation {
    /// In the text.
    Span at;
    std::vector<NumberRange> ranges;

    bool single() const { return ranges.size() == 1 && ranges[0].first == ranges[0].last; }
};

/// With `thousands`, "1,234" is one number. The text has plain digits, dashes and spaces.
std::vector<Citation> citationsIn(const QString& text, bool thousands);
/// True for the heading of a column of SEQ ID NOs.
bool isNumberHeading(const QString& cell);

} // namespace st26
