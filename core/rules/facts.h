#pragma once

#include "core/genetics/translation.h"
#include "core/model/address.h"
#include "core/notation/reading.h"
#include "core/rules/links.h"
#include "core/rules/options.h"
#include "core/vocabulary/legacy.h"

/// What rules are given: each node with its names looked up and its values parsed, once. An old or wrongly cased name
/// is read as the current one, so that one fault does not set off other rules.
namespace st26 {

struct ListingFacts {
    const Listing& listing;
    const ValidationOptions& options;
    const LinkIndex& links;

    const Header& header() const { return *listing.header; }
};

struct FeatureFacts;
struct SequenceFacts;

struct QualifierFacts {
    const FeatureFacts* feature;
    const Qualifier* node;
    /// Null for a name that Annex I does not have for this kind of sequence.
    const QualifierSpec* spec;
    /// That of the spec; empty without one.
    std::string_view name;
    std::string_view value;
    int index;
    /// False if it, or its feature's key, is unknown or out of place. Then its value is not judged.
    bool belongs;

    Address at(Part part = Part::QualifierValue) const;
    /// True for the capitals that qualifiers of proteins had before version 1.7.
    bool hasLegacyName() const;
};

struct FeatureFacts {
    const SequenceFacts* sequence;
    const Feature* node;
    int index;
    const KeySpec* spec = nullptr;
    const LegacyKey* legacy = nullptr;
    /// That of the spec; empty without one.
    std::string_view key{};
    ParsedLocation parsed{};
    /// The parsed location, if it has no fault of any kind.
    const Location* location = nullptr;
    std::span<const QualifierFacts> qualifiers{};

    Address at(Part part = Part::Feature) const;
    const QualifierFacts* find(std::string_view name) const
    {
        const auto found = std::ranges::find(qualifiers, name, &QualifierFacts::name);
        return found == qualifiers.end() ? nullptr : &*found;
    }
    bool has(std::string_view name) const { return find(name) != nullptr; }
    std::string_view valueOf(std::string_view name) const { return has(name) ? find(name)->value : ""; }
};

/// What the bytes of INSDSeq_sequence are.
struct Census {
    Position letters = 0;
    /// "n" or "X", in either case.
    Position unknown = 0;
    /// True if every byte is a symbol in its prescribed case.
    bool clean = true;
};

Census censusOf(const Residues& residues, Molecule molecule);

struct SequenceFacts {
    explicit SequenceFacts(const ListingFacts& whole) : whole(whole) {}
    /// Turns to a sequence. The room taken for the last one is used again.
    void read(int position);

    Address at(Part part) const { return {part, index}; }
    const Entry& entry() const { return whole.listing.entries[index]; }
    bool protein() const { return molecule == Molecule::Protein; }
    /// True if `part` is missing only in that a misnamed or misplaced element holds it.
    bool strayed(Part part) const;

    const ListingFacts& whole;
    int index = 0;
    const Sequence* node = nullptr;
    Molecule molecule = Molecule::Dna;
    /// Also with too few or too many zeros.
    bool skipped = false;
    /// Not skipped, and it has its INSDSeq_sequence.
    bool disclosed = false;
    Census census;
    /// What the parser makes of residues that are not all symbols.
    Outcome written;
    /// The residues are a question or a refusal, so that their count is only a guess.
    bool inDoubt = false;
    /// The residues as the length and the locations count them: without layout, and one byte each.
    Residues residues;
    Position length = 0;
    /// Empty for a skipped sequence.
    std::vector<FeatureFacts> features;
    const FeatureFacts* source = nullptr;

private:
    void readResidues();
    void readFeature(FeatureFacts& feature);

    std::vector<QualifierFacts> qualifiers_;
};

inline Address FeatureFacts::at(Part part) const
{
    return {part, sequence->index, index};
}

inline Address QualifierFacts::at(Part part) const
{
    return feature->at().qualifier(index, part);
}

/// A value that is empty, has space around it, or holds more than printable Basic Latin. No other is looked at by
/// the rules that apply to all values alike.
struct ValueFacts {
    const ListingFacts& whole;
    Address address;
    std::string_view text;
    /// Where the address is in one.
    const QualifierFacts* qualifier = nullptr;
};

/// The markup of a node that has any.
struct MarkupFacts {
    const ListingFacts& whole;
    Address address;
    const Markup& markup;
};

} // namespace st26
