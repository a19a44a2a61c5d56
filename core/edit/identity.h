#pragma once

#include "core/model/listing.h"

namespace st26 {

/// Gives the entries of a listing that was read anew the ids and labels that they had in `old`, and shares the
/// sequences that are the same. An entry is recognised by its number and residues, else by either.
Listing withIdentityOf(const Listing& old, Listing fresh);

} // namespace st26
