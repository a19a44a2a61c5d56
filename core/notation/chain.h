#pragma once

#include "core/notation/fault.h"
#include "core/notation/legend.h"

namespace st26 {

/// A molecule while it is being read, in the order of the text. Every grammar builds one, so that the same molecule
/// gets the same features however it was written.
class Chain {
public:
    enum class Sugar : char { Unmarked, Open, OpenModified, Dna, Rna };

    /// Where something that a count may repeat begins.
    struct Mark {
        Position residues = 0;
        std::size_t remarks = 0;
        std::size_t pieces = 0;
    };

    explicit Chain(bool protein) : protein_(protein) {}

    Position size() const { return std::ssize(symbols_); }
    /// Plain letters are in the case that they were written in; tokens give upper case.
    const std::string& symbols() const { return symbols_; }
    /// For each residue. Unmarked for a plain letter, of an amino acid too.
    const std::vector<Sugar>& sugars() const { return sugars_; }
    Mark mark() const { return {size(), remarks_.size(), pieces_.size()}; }

    void addLetters(std::string_view letters, Span text);
    void addResidue(const Token& token, Feature feature, Span text);
    void addLink(Feature feature, Span text);
    /// To the end that has been reached: the first, until there is a residue.
    void addGroup(const Token& token, Span text);
    void describe(Span residues, Feature feature, Span text);
    void setSugar(Span residues, Sugar sugar);
    /// The part of the text that gave this residue.
    Span textOf(Position residue) const;
    /// Makes `count` of all that came after `from`. False, and nothing is done, if that would pass a limit.
    bool repeat(const Mark& from, Position count, Span text);
    /// Drops terminators from the end, and says if there were any.
    bool dropTerminators();
    /// For text that runs from 3' to 5'.
    void reverse();

    /// A linkage or an end group that is out of place.
    std::optional<Fault> check() const;
    /// `open` is the sugar of the residues that name none. With `tIsUracil`, a plain t in RNA is no thymine (¶14).
    Reading finish(Molecule open, bool tIsUracil) &&;

private:
    struct Remark {
        enum class Kind : std::uint8_t { Front, Residues, Link, Back };

        Kind kind;
        /// Empty for a linkage or an end: its place.
        Span residues;
        /// Without a location. An end group has the bare name in its note.
        Feature feature;
        Span text;
        /// Of an end group.
        Token::Role role = Token::Role::End;
    };

    void settleSugars(Molecule open);
    void describeUnusualBases(bool tIsUracil);
    void addSegments(Reading& reading) const;
    void place(Remark& remark) const;

    bool protein_;
    std::string symbols_;
    std::vector<Sugar> sugars_;
    std::vector<Remark> remarks_;
    std::vector<Piece> pieces_;
    Position repeatedResidues_ = 0;
    Position repeatedFeatures_ = 0;
};

} // namespace st26
