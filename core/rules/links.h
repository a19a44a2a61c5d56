#pragma once

#include "core/model/listing.h"

/// How sequences depend on each other, so that a change to one rechecks just those that it can affect.
namespace st26 {

/// The hash of something that sequences hold or refer to.
enum class LinkKey : std::uint64_t {};

LinkKey numberKey(std::int64_t number);
LinkKey qualifierIdKey(std::string_view id);
/// Equal for sequences with the same residues and annotation.
LinkKey fingerprintKey(const Sequence& sequence);
/// For nucleotides in either case, at most `longestEmbedded` of them.
LinkKey nucleotidesKey(std::string_view bases);
/// For a protein of at most `longestPeptide` residues.
LinkKey peptideKey(std::string_view residues);
/// Held by each sequence that has a non-English value.
LinkKey nonEnglishKey();

constexpr Position longestEmbedded = 1000;
constexpr Position longestPeptide = 100;

/// The nucleotide sequences within the value of a qualifier, in lower case.
std::vector<std::string> embeddedSequences(std::string_view qualifier, std::string_view value);

/// The peptide that a note such as "S -> GSDSER" puts in, if it is long enough to be listed; else empty.
std::string_view embeddedPeptide(std::string_view note);

/// Which positions of a listing hold each key, and which depend on its first holder.
class LinkIndex {
public:
    LinkIndex() : shards_(shardCount) {}

    void rebuild(const Listing& listing);
    /// Follows a change at one position; either entry may be null. Adds to `affected` the keys that it was or is the
    /// first to hold.
    void replace(int position, const Entry* before, const Entry* after, std::vector<LinkKey>& affected);

    /// The first position that holds the key, or -1.
    int first(LinkKey key) const;
    /// Adds the positions that hold the key too, or refer to it.
    void addDependents(LinkKey key, std::vector<int>& positions) const;

private:
    struct Slot {
        LinkKey key;
        int position;
        auto operator<=>(const Slot&) const = default;
    };

    static constexpr std::size_t shardCount = 4096;
    static std::size_t shardOf(LinkKey key) { return static_cast<std::uint64_t>(key) >> 52U; }

    std::vector<std::vector<Slot>> shards_;
};

} // namespace st26
