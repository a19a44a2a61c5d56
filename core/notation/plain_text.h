#pragma once

#include "core/model/residues.h"

namespace st26 {

/// A text with ASCII for the spaces, dashes, primes, subscripts and full-width forms that word processors put in, and
/// the way back to the original.
class PlainText {
public:
    /// The original must outlive it.
    explicit PlainText(std::string_view original);

    std::string_view view() const { return offsets_.empty() ? original_ : std::string_view(plain_); }
    std::string_view original() const { return original_; }
    Span originOf(Span span) const;
    /// True for a digit that was set low, as counts are.
    bool isSubscript(Position at) const;

private:
    std::string_view original_;
    std::string plain_;
    /// For each byte and for the end, its offset in the original. Empty if that is all ASCII.
    std::vector<Position> offsets_;
};

} // namespace st26
