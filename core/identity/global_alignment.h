#pragma once

#include "core/base/message.h"
#include <cstdint>
#include <string>

namespace st26 {

/// The defaults of EMBOSS needle. End gaps are free.
constexpr double gapOpen = 10;
constexpr double gapExtension = 0.5;
/// An alignment takes a byte for each pair of residues.
constexpr std::int64_t maxAlignmentMemory = 500'000'000;

/// Residues to compare, in the symbols of ST.26.
struct Polymer {
    /// How they come from the sequence that they are named after.
    enum class Form : std::uint8_t { AsGiven, ReverseComplement, Translation };

    bool protein = false;
    std::string residues{};
    /// The SEQ ID NO, or 0 for a query.
    std::int64_t number = 0;
    Form form = Form::AsGiven;
};

/// A count of identical residues, out of some length.
struct Share {
    std::int64_t identical = 0;
    std::int64_t of = 1;

    double percent() const { return 100.0 * static_cast<double>(identical) / static_cast<double>(of); }
    bool reaches(double least) const { return percent() >= least - 1e-9; }
};

struct GlobalAlignment {
    Polymer a;
    Polymer b;
    /// Of one length, with '-' for a gap.
    std::string rowA{};
    std::string rowB{};
    double score = 0;
    /// Out of the columns.
    Share identity{};
};

bool fitsInMemory(std::size_t lengthA, std::size_t lengthB);
/// Throws Failure if the types differ, or the pair is too long.
GlobalAlignment alignGlobally(Polymer a, Polymer b);

/// "L234A", "K447del", "G236_G237insAA": what turns a into b, in the positions of a.
std::vector<std::string> mutationsOf(const GlobalAlignment& alignment);

/// "SEQ ID NO 2", or "the query".
Message labelOf(const Polymer& polymer);

} // namespace st26
