#pragma once

#include "core/vocabulary/annex.h"

namespace st26 {

/// Oligonucleotide notations such as mA*mC*fG and UmsGfsAm.

struct Oligo {
    /// Nothing if there is a fault.
    std::optional<Sequence> sequence;
    Message fault{};
    std::vector<Message> assumptions{};
};

/// From tokens to residues and their annotation. docs/formats.md gives the form of its text.
class Legend {
public:
    /// Throws Failure, which names the line.
    explicit Legend(std::string_view text);

    /// The longest token wins at each place. `molecule` decides the tokens that leave the sugar open.
    Oligo read(std::string_view text, std::optional<Molecule> molecule, std::string_view organism) const;

private:
    struct Token {
        std::string text;
        /// 0 for a linkage. Here u and t differ.
        char base;
        std::optional<Molecule> sugar;
        /// Without a location; without a key if there is nothing to say.
        Feature feature;
    };

    void add(std::string_view line, Line number);
    static Molecule openSugarOf(std::span<const Token* const> tokens);
    static Sequence sequenceOf(std::span<const Token* const> tokens, Molecule open, std::string_view organism);

    /// By first byte, the longest first.
    std::array<std::vector<Token>, 256> tokens_;
};

constexpr std::array<std::string_view, 3> notationNames{"prefix", "suffix", "lowercase"};
/// The text of one of those legends; empty for any other name.
std::string builtInLegend(std::string_view name);

/// With the line that gives the version of its format, if it lacks that.
std::string withLegendSignature(const std::string& text);

} // namespace st26
