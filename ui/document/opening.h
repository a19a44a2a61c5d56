#pragma once

#include "core/review/comparison.h"

namespace st26 {

/// What a document held when it was opened, to compare with later.
struct Opening {
    /// Empty if it was begun here.
    QString name{};
    /// If the text was malformed, the first state of it that could be read, once there is one.
    std::optional<Listing> listing{};
    std::shared_ptr<const std::string> malformedText{};

    /// Mended in memory if need be, with notes that say so. Throws Failure.
    Listing read(std::vector<ConversionNote>& notes) const;
};

} // namespace st26
