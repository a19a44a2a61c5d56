#pragma once

#include "core/location/location.h"

namespace st26 {

struct Respelling {
    Location location;
    /// True if it can only mean the same residues as the text did.
    bool exact;
};

/// The location of ST.26 that a faulty or foreign spelling most likely means: "(1)..(9)", "5..5", "1-8", "9..1", or
/// "join(3,9)" for a bond in a protein. Positions may still be out of range.
std::optional<Respelling> respellLocation(std::string_view text, bool protein, Position length);

} // namespace st26
