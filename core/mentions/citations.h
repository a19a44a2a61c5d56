#pragma once

#include "core/model/residues.h"
#include <QString>
#include <optional>

namespace st26 {

/// Where a text cites SEQ ID NOs.

struct NumberRange {
    std::int64_t first;
    std::int64_t last;
};

struct Citation {
    /// What the words before it make of the sequence.
    enum class Use : std::uint8_t { Whole, Part, Related };

    /// In the text; from "residues" on, if it names some.
    Span at;
    std::vector<NumberRange> ranges;
    Use use = Use::Whole;
    /// The residues that it names, if they are one stretch; and the highest position among all that it names.
    Span residues{};
    Position highest = 0;
    /// Whether the text calls it an amino acid sequence, or else a nucleotide sequence.
    std::optional<bool> protein{};

    /// In their order; empty if there are more than `most`.
    std::vector<std::int64_t> numbers(std::size_t most) const;
    bool single() const { return ranges.size() == 1 && ranges[0].first == ranges[0].last; }
};

/// With `thousands`, "1,234" is one number. The text has plain digits, dashes and spaces.
std::vector<Citation> citationsIn(const QString& text, bool thousands);
/// For a cell that has nothing but numbers, such as "5", "(5)", "1-3, 7" or "SEQ ID NO: 5".
std::optional<Citation> numbersIn(const QString& cell, bool thousands);
/// The number that a name such as "VH (SEQ ID NO: 3)" gives its sequence, or 0.
std::int64_t numberInName(std::string_view name);
/// True for the heading of a column of SEQ ID NOs.
bool isNumberHeading(const QString& cell);

} // namespace st26
