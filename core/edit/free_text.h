#pragma once

#include "core/model/address.h"

namespace st26 {

/// The language-dependent values of a listing (¶87), as addresses of their English text, in the order of the file.
std::vector<Address> freeTextsOf(const Listing& listing);

/// Qualifiers that have the same name and the same text in both languages.
struct FreeTextGroup {
    Text name;
    Text english;
    Text other;
    std::vector<Address> places;
};

std::vector<FreeTextGroup> freeTextGroupsOf(const Listing& listing);

} // namespace st26
