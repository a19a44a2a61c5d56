#pragma once

#include "core/model/listing.h"
#include "core/review/alignment.h"

namespace st26 {

/// One way in which a newer listing differs from an older.
struct Difference {
    /// A change of form leaves what is disclosed as it was.
    enum class Weight : std::uint8_t { Disclosure, Numbering, Form };
    enum class Subject : std::uint8_t { General, Sequence, Residues, Feature, Qualifier };

    Subject subject;
    Message place;
    /// Absent for an addition, or a deletion.
    Text before;
    Text after;
    Weight weight = Weight::Disclosure;
    /// Indexes in the older and the newer listing; -1 where there is none.
    int oldSequence = -1;
    int newSequence = -1;
    int oldFeature = -1;
    int newFeature = -1;
    Substitution residues{};
};

/// What only the whole listings tell about two sequences.
struct Relations {
    /// Whether the protein_id values of the two sides name the same protein; nothing if either names none.
    std::function<std::optional<bool>(std::string_view before, std::string_view after)> sameProtein;
    /// The free text was first written in the other language (¶87).
    bool nonEnglishIsOriginal = false;
};

/// These ignore layout, the ids and order of qualifiers, the order of features, and what only describes the file.
std::vector<Difference> differencesBetween(const Listing& before, const Listing& after);
std::vector<Difference> differencesBetween(const Sequence& before, const Sequence& after, const Relations& relations);

/// The symbols that the residues are read as, if that is all they say. Otherwise the text as it is, without white
/// space.
std::string disclosedResiduesOf(const Sequence& sequence);
/// Equal for sequences with the same features, whatever their protein_id values and non-English text.
std::size_t annotationHashOf(const Sequence& sequence);

/// Pairs the items of two lists, by one likeness after another.
class Pairing {
public:
    Pairing(std::size_t before, std::size_t after) : newOf(before, -1), oldOf(after, -1) {}

    /// Pairs, in order, those still free that have the same key. Key 0 pairs with nothing.
    void by(const std::function<std::size_t(bool newer, int index)>& keyOf);
    void pair(int before, int after)
    {
        newOf[before] = after;
        oldOf[after] = before;
    }

    std::vector<int> newOf;
    std::vector<int> oldOf;
};

} // namespace st26
