#pragma once

#include "core/identity/global_alignment.h"
#include "core/model/listing.h"
#include "core/vocabulary/annex.h"
#include <optional>

namespace st26 {

/// What a sequence is to the one that was asked about. With Encodes, the nucleotides of either code for the other.
enum class Kinship : std::uint8_t { Identical, Variant, Fragment, Contains, ReverseComplement, Encodes };

struct Relative {
    int sequence;
    Kinship kinship;
    Share identity;
    /// For Encodes, the amino acids that the nucleotides give.
    std::string translation{};
};

struct Relatives {
    Listing listing;
    Polymer query;
    double leastIdentity;
    /// The most alike first.
    std::vector<Relative> hits{};
    /// The indexes of sequences that are too long to align with the query, or have more than symbols.
    std::vector<int> notCompared{};
};

/// These throw Failure for a sequence that is skipped, or text that has no one reading.
Polymer polymerAt(const Listing& listing, int index);
Polymer polymerOfQuery(std::string_view text, std::optional<Molecule> molecule);
/// The index of the sequence that a user names by its SEQ ID NO. Throws Failure.
int indexNamed(const Listing& listing, std::string_view number);

/// Those at least this many percent identical, and those that hold the whole query or lie wholly in it.
Relatives relativesOf(const Listing& listing, int index, double leastIdentity, const Progress& progress = {});
Relatives relativesOf(const Listing& listing, Polymer query, double leastIdentity, const Progress& progress = {});

/// The query above the hit, on the strand or in the translation in which they were compared.
GlobalAlignment alignmentOf(const Relatives& relatives, const Relative& hit);

} // namespace st26
