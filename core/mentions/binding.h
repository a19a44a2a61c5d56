#pragma once

#include "core/mentions/citations.h"
#include "core/notation/finder.h"
#include <span>

namespace st26 {

/// Which citation of a running text belongs to which written sequence.

struct Binding {
    /// An index, or -1.
    int citation = -1;
    /// 0 if the citation does not say which of its numbers is meant.
    std::int64_t number = 0;
    /// The number is only that of its place in a list, which the text does not call respective.
    bool byOrder = false;
};

/// One for each run. Both lists are in the order of the text.
std::vector<Binding> bindingsOf(const QString& text, std::span<const Written> runs,
                                std::span<const Citation> citations);

} // namespace st26
