#pragma once

#include "core/edit/draft.h"

/// What an element or attribute that the DTD has no place for was meant to be.
namespace st26 {

/// The part of its holder whose name it misspells.
std::optional<Part> misnamedPart(const Stray& stray);
/// The container that is missing around it, if it is a child of a child of its holder.
std::optional<Part> missingWrapper(const Stray& stray);
/// True if some stray is `part` under a wrong name, or has it inside.
bool strayHolds(const Markup& markup, Part part);

/// These correct the XML of strays of the node at `address`, and read it again as part of the listing.
void renameStray(Draft& draft, const Address& address, const Stray& stray, Part part);
void wrapStrays(Draft& draft, const Address& address, Part wrapper);

} // namespace st26
