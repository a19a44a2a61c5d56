#pragma once

#include "core/notation/reading.h"
#include <map>
#include <unordered_map>

namespace st26 {

/// The residues of a listing in lower case, for looking printed ones up.
class ListedResidues {
public:
    explicit ListedResidues(const Listing& listing);

    /// By SEQ ID NO, the index of its sequence.
    const std::map<std::int64_t, int>& numbers() const { return numbers_; }
    /// -1 unless that number has residues.
    int indexOf(std::int64_t number) const;
    const std::string& operator[](int index) const { return residues_[index]; }
    /// The sequences that are just these residues, in their order.
    std::span<const int> equalTo(const std::string& lowered) const;
    /// For each, whether it lies within some sequence of its kind, on either strand.
    std::vector<bool> contain(std::span<const Reading* const> readings) const;

private:
    Listing listing_;
    std::map<std::int64_t, int> numbers_;
    std::vector<std::string> residues_;
    std::unordered_map<std::string_view, std::vector<int>> wholes_;
};

/// Its one reading, or each of its choice.
std::vector<const Reading*> readingsOf(const Outcome& outcome);

} // namespace st26
