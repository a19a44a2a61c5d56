#pragma once

#include "core/base/message.h"
#include "core/model/listing.h"
#include "core/vocabulary/annex.h"

namespace st26 {

/// What is known of a written sequence, and what it is read as.

class Legend;

/// Counts may add no more residues than this to one sequence, and no more features.
constexpr Position maxRepeatedResidues = 100'000;
constexpr Position maxRepeatedFeatures = 10'000;
constexpr int maxBracketDepth = 8;

/// A point on which text can have more than one meaning.
enum class Question : std::uint8_t { Type, Notation, Case, Digits, GluedEnd, FirstH, Hyphens, Deoxy, Thymine, Codes };

enum class Answer : std::uint8_t {
    Dna,
    Rna,
    Protein,
    Prefix,
    Suffix,
    Lowercase,
    Ionis,
    PlainBases,
    DAminoAcids,
    MarkedAminoAcids,
    PlainAminoAcids,
    Counts,
    Numbering,
    EndGroup,
    EndResidues,
    FreeAmine,
    Histidine,
    Joined,
    Gaps,
    Deoxy,
    Degenerate,
    Thymine,
    DnaSegment,
    Uracil,
    ThreeLetter,
    OneLetter,
};

Question questionOf(Answer answer);
Message wordsOf(Question question);
Message wordsOf(Answer answer);
/// Its value for --moltype, if it is a type, or else for --notation.
std::string_view nameOf(Answer answer);
std::vector<Answer> answersNamed(std::string_view name);
/// True for the four built-in notations, whose legends have the names of these answers.
constexpr bool isShorthand(Answer answer)
{
    return answer >= Answer::Prefix && answer <= Answer::Ionis;
}
Answer answerFor(Molecule molecule);

struct Context {
    enum class Source : std::uint8_t {
        /// Typed, pasted, a cell or prose.
        Written,
        /// Letter case may be masking, and gaps are kept for the validator to flag.
        Fasta,
        /// As FASTA, but it has plain symbols only, and any number in its margins is layout.
        Database,
        /// INSDSeq_sequence: the type that it states may be the mistake.
        Listing,
    };

    Source source = Source::Written;
    /// Evidence of the type, strongest first. What the user or the file says of this very sequence is binding.
    std::optional<Molecule> molecule{};
    /// For any sequence that can be of this type.
    std::optional<Molecule> preferred{};
    /// From the heading of its column. Here and below, DNA also stands for nucleotides of either kind.
    std::optional<Molecule> heading{};
    /// From its name or its neighbours. This only settles what the letters leave open.
    std::optional<Molecule> beside{};
    /// A heading says that it runs from 3' to 5'. Labels in the text overrule that.
    bool reversed = false;
    /// The notation that the user has chosen, or tokens to add to ours.
    const Legend* legend = nullptr;
    /// Each settles its question, where the text raises that.
    std::span<const Answer> answers{};
};

/// A part of the text, in bytes, and what it stands for.
struct Piece {
    Span text;
    /// Empty for a linkage or a group.
    Span residues;
    /// The index of its feature, or -1.
    int feature = -1;
};

struct Reading {
    Molecule molecule = Molecule::Dna;
    /// The symbols of ST.26. An inner terminator, or a gap in a record, is kept for the validator to flag.
    std::string residues{};
    /// Without the source feature.
    std::vector<Feature> features{};
    std::vector<Piece> pieces{};
    /// What was converted or found to be layout, and what had to be assumed.
    std::vector<Message> notes{};
    std::vector<Message> assumptions{};
    /// It has DNA and RNA segments, and so must be a synthetic construct (¶55).
    bool hybrid = false;
    /// The text has one letter for each residue, and besides those only layout.
    bool literal = true;
    /// Some letter was in the other case.
    bool recased = false;
    /// The text ends in a terminator.
    bool terminated = false;
    /// Nothing but the letters tells the type.
    bool typeJudged = false;

    /// True if both disclose the same.
    bool agreesWith(const Reading& other) const
    {
        return molecule == other.molecule && residues == other.residues && features == other.features;
    }
};

/// "6 amino acids, HXEGTF, with 1 feature"
Message summaryOf(const Reading& reading);

struct Alternative {
    /// What has to be so for this to be the reading.
    std::vector<Answer> answers;
    Reading reading;

    /// The answers, in words.
    Message words() const;
};

struct Refusal {
    /// In bytes of the text.
    Span at{};
    std::string token{};
    /// Names the token, its position and what to do.
    Message message{};
    /// A legend that has this token would let the reading go on.
    bool unknownToken = false;
    /// What the text was being read as.
    bool protein = false;
};

/// Exactly one of the three is given.
struct Outcome {
    std::optional<Reading> reading{};
    /// The likeliest first. One alone still needs the user's word.
    std::vector<Alternative> choice{};
    std::optional<Refusal> refusal{};

    /// The reading, or else the first of the choice; null if the text is refused.
    const Reading* likeliest() const { return reading ? &*reading : choice.empty() ? nullptr : &choice[0].reading; }
};

} // namespace st26
