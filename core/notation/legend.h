#pragma once

#include "core/model/listing.h"
#include "core/vocabulary/annex.h"

namespace st26 {

/// What the tokens of written sequences stand for. docs/notation.md gives the form of a legend's text.

struct Token {
    /// Front is the 5' or amino end, and End is either end. A Side group is on the residue before it.
    enum class Role : std::uint8_t { Residue, Link, Front, Back, End, Side };

    std::string text{};
    Role role = Role::Residue;
    /// Of a residue, in upper case. Here U and T differ.
    char symbol = '\0';
    /// Nothing for nucleotides whose sugar is left open.
    std::optional<Molecule> molecule{};
    /// Of the modification or group. Empty for a plain residue, an ordinary linkage or a free end.
    std::string name{};

    bool protein() const { return molecule == Molecule::Protein; }
    bool onEnd() const { return role >= Role::Front && role <= Role::End; }
    bool operator==(const Token&) const = default;
};

class Legend {
public:
    Legend() = default;
    /// Both throw Failure, which names the line or the row.
    explicit Legend(std::string_view text);
    explicit Legend(const std::vector<Token>& tokens);

    const std::vector<Token>& tokens() const { return tokens_; }
    /// The indexes of the tokens that begin with this byte in either case, the longest first.
    const std::vector<int>& startingWith(char c) const;
    /// For a modified residue or a linkage, its feature without a location.
    const Feature& featureOf(const Token& token) const { return features_[&token - tokens_.data()]; }
    /// True if it says what plain letters mean in nucleotides, and does not only add tokens to ours.
    bool isNotation() const { return notation_; }
    /// In the earliest version of the format that can hold it.
    std::string text() const;

private:
    void add(Token token, std::int64_t line);

    std::vector<Token> tokens_;
    std::vector<Feature> features_;
    std::array<std::vector<int>, 256> byFirst_;
    bool notation_ = false;
};

/// The tokens of `more`, then those of `base` that they do not define anew.
Legend combined(const Legend& base, const Legend& more);

/// The feature for a modified residue or a linkage, without a location; without a key if there is nothing to say.
Feature featureOf(const Token& token);

constexpr std::array<std::string_view, 4> notationNames{"prefix", "suffix", "lowercase", "ionis"};

/// One of those notations; null for any other name.
const Legend* builtInNotation(std::string_view name);

/// The tokens that mean the same to everyone, from resources/notation.
const Legend& aminoAcidTokens();
const Legend& nucleotideTokens();
const Legend& idtTokens();
const Legend& helmTokens();

} // namespace st26
