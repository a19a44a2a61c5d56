#pragma once

#include "core/edit/draft.h"
#include "core/model/address.h"

namespace st26 {

/// The language-dependent values of a listing (¶87), as addresses of their English text, in the order of the file.
std::vector<Address> freeTextsOf(const Listing& listing);

/// Gives an id to each such qualifier that has none. The same listing always gets the same ids.
void identifyFreeText(Draft& draft);

/// Qualifiers that have the same name and the same text in both languages.
struct FreeTextGroup {
    Text name;
    Text english;
    Text other;
    std::vector<Address> places;
};

std::vector<FreeTextGroup> freeTextGroupsOf(const Listing& listing);

} // namespace st26
