#pragma once

#include "core/notation/reading.h"
#include "tests/support/listing_text.h"

namespace st26 {

/// Molecules made at random, and printed as people write them, without the help of the code under test.

/// "DNA acgt | modified_base 2 cm | misc_feature 2^3 phosphorothioate linkage", with the features sorted as text.
QString describe(std::string_view moltype, std::string_view residues, std::span<const Feature> features);
QString describe(const Reading& reading);
/// Without its source feature.
QString describe(const Sequence& sequence);

struct Printed {
    std::string text;
    /// The built-in notation that it needs, if any.
    std::string notation;
    /// What ST.26 has for the molecule.
    std::string moltype;
    std::string residues;
    std::vector<Feature> features;

    QString meaning() const { return describe(moltype, residues, features); }
};

/// One peptide, in each way that can express it.
std::vector<Printed> randomPeptide(Dice& dice);
std::vector<Printed> randomOligo(Dice& dice);

} // namespace st26
