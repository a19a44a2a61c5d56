#pragma once

#include "core/model/residues.h"

namespace st26 {

/// Residues of one sequence that stand in place of residues of another. Either span may be empty.
struct Substitution {
    Span before;
    Span after;

    bool operator==(const Substitution&) const = default;
};

/// What turns `before` into `after`, in order. For long sequences with few differences the time is near linear.
std::vector<Substitution> substitutionsBetween(std::string_view before, std::string_view after);
/// True if they differ in at most this share of the longer one.
bool resemble(std::string_view a, std::string_view b, double share);

} // namespace st26
