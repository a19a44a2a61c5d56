#pragma once

#include "core/vocabulary/annex.h"

/// Names and values from before version 1.7, and what took their place.
namespace st26 {

struct LegacyKey {
    std::string_view name;
    std::string_view successor;
    /// The qualifier and value that keep the old key's meaning, if the successor is more general.
    std::string_view qualifier{};
    std::string_view value{};
    /// False if the successor says something other than the old key did.
    bool exact = true;
};

const LegacyKey* findLegacyKey(Molecule molecule, std::string_view name);

/// The current spelling of an old value of a qualifier, if it is one.
std::optional<std::string> successorOfValue(std::string_view qualifier, std::string_view value);

} // namespace st26
