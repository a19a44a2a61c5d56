#pragma once

#include "core/notation/attempt.h"

namespace st26 {

/// The readings of a text in the four built-in notations.
struct Shorthands {
    /// Each rests on the answer that names its notation. The fault is that of the notation which read furthest.
    Attempt readings{};
    /// The text has marks that letter case and ambiguity symbols hardly account for.
    bool evident = false;
};

Shorthands attemptShorthands(const PlainText& text, const Context& context);
/// `own` may add tokens to the notation.
Attempt attemptNotation(const PlainText& text, const Legend& notation, const Legend* own, const Context& context);

} // namespace st26
