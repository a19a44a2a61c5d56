#pragma once

#include "core/notation/legend.h"

namespace st26 {

enum class Grammar : std::uint8_t {
    /// Nucleotide symbols, and what explains itself among them.
    Bases,
    /// Only the tokens of a legend.
    Shorthand,
    OneLetter,
    ThreeLetter,
};

struct Dialect {
    Grammar grammar;
    /// Of equally long tokens, that of the earlier legend wins. Null ones are passed over.
    std::array<const Legend*, 4> legends{};

    bool protein() const { return grammar >= Grammar::OneLetter; }
    /// True if a letter by itself is a residue.
    bool hasLetters() const { return grammar == Grammar::Bases || grammar == Grammar::OneLetter; }
};

struct Match {
    /// Good until the finder is next used.
    const Token* token = nullptr;
    /// Null for a token that was put together.
    const Legend* legend = nullptr;
    Position size = 0;
    /// In the letter case of the token.
    bool exact = true;
    /// An end group with nothing between it and the residues, whose letters could be residues too.
    bool glued = false;
    /// A D before it may be aspartic acid.
    bool doubtful = false;

    explicit operator bool() const { return token != nullptr; }
    Feature feature() const { return legend ? legend->featureOf(*token) : featureOf(*token); }
};

/// Finds the tokens of a dialect in a text. Where letters are residues too, what stands around a token decides.
class TokenFinder {
public:
    TokenFinder(std::string_view text, const Dialect& dialect) : text_(text), dialect_(dialect) {}

    /// The longest that begins here. `front` says that no residue has come yet.
    Match at(Position at, bool front);
    /// The residue that this part of the text is, all of it.
    Match residue(Span span);
    /// The group that this part of the text is, with the first of these roles that it can have.
    Match group(Span span, std::initializer_list<Token::Role> roles) const;

private:
    /// What sets a token apart from its neighbour.
    enum class Gap : std::uint8_t { None, Space, Mark, Hyphen, Edge };

    Gap gapAt(Position at) const;
    template <class Accept>
    Match longest(Position at, const Accept& accept) const;
    bool fitsAsGroup(Match& match, Position at, bool front) const;
    bool fitsAsBase(const Match& match) const;
    bool fitsAsAminoAcid(const Match& match, Position at) const;
    /// With any prefixes. If `end` is given it must end there, and nothing else is asked of its surroundings.
    Match aminoAcid(Position at, std::optional<Position> end, int depth);

    std::string_view text_;
    const Dialect& dialect_;
    Token composed_;
};

} // namespace st26
