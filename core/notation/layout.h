#pragma once

#include "core/notation/fault.h"

namespace st26 {

/// Proofs that numbers, spaces and hyphens among residues are only layout.

/// A number that stands by itself, or in front of a block.
struct MarginNumber {
    Span text;
    Position value;
    /// How many residues come before it.
    Position count;
};

/// The first that is not the running count, on a ruler or in a margin. `length` is that of the whole sequence.
const MarginNumber* firstUnproven(std::string_view text, std::span<const MarginNumber> numbers, Position length);

/// A number that follows a residue with nothing between.
struct AttachedNumber {
    Position value;
    /// The number of that residue, if no number is a count.
    Position written;
    /// The residue is X, n or a modified one, which authors give labels to.
    bool onPlaceholder;
    bool endsBlock;
};

enum class Labelling : std::uint8_t { No, Possible, Proven };

/// Whether the numbers label their residues, and do not repeat them.
Labelling labellingOf(std::span<const AttachedNumber> numbers, bool protein);

/// Plain letters with nothing between them.
struct LetterBlock {
    Span text;
    /// A hyphen joins it to another block.
    bool hyphenated = false;
    /// It is one three-letter code.
    bool code = false;
};

/// True if the hyphens set apart single letters, or at least three blocks of one size.
bool hyphensAreRegular(std::span<const LetterBlock> blocks);
/// A block that is a word, or the name of a group, and so no residues.
const LetterBlock* firstWord(std::string_view text, std::span<const LetterBlock> blocks, bool protein);

/// Brackets that have no partner, or nest past the limit.
std::optional<Fault> faultOfBrackets(std::string_view text);
constexpr bool opensBracket(char c)
{
    return c == '(' || c == '[' || c == '{';
}
constexpr bool closesBracket(char c)
{
    return c == ')' || c == ']' || c == '}';
}
/// The offset of the partner of the bracket at `open`; the size of the text if it has none.
Position partnerOf(std::string_view text, Position open);

} // namespace st26
