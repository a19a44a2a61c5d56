#include "core/notation/attempt.h"
#include "core/base/strings.h"
#include "core/notation/amino_acids.h"
#include "core/notation/scan.h"

namespace st26 {

namespace {

using Kind = Fault::Kind;
using Source = Context::Source;
using Sugar = Chain::Sugar;

/// Takes a scan to its reading: proves its layout, and settles what only the whole of it can.
class Settler {
public:
    Settler(const PlainText& text, const Dialect& dialect, const Context& context, Decisions& decisions)
        : text_(text), dialect_(dialect), context_(context), decisions_(decisions),
          scan_(scanText(text, dialect, context.source, decisions)), chain_(scan_.chain)
    {
    }

    std::optional<Candidate> run()
    {
        scan_.terminated = chain_.dropTerminators() || scan_.terminated;
        for (const auto step : {&Settler::checkWords, &Settler::checkMargins, &Settler::settleDigits,
                                &Settler::settleHyphens, &Settler::settleCase, &Settler::settleDirection}) {
            if (!scan_.fault)
                (this->*step)();
        }
        if (scan_.fault)
            return std::nullopt;
        const LetterCounts letters(chain_.symbols());
        Reading reading =
            dialect_.protein() ? std::move(chain_).finish(Molecule::Protein, false) : finishNucleotides(letters);
        explain(reading, letters);
        return Candidate{std::move(reading), decisions_.taken(), letters};
    }

    const std::optional<Fault>& fault() const { return scan_.fault; }

private:
    void ruleOut() { scan_.fault = {Kind::RuledOut, {}}; }

    Span withDigits(Span word) const
    {
        while (word.end < std::ssize(text_.view()) && isDigit(text_.view()[word.end]))
            ++word.end;
        return word;
    }

    void checkWords()
    {
        const bool plain = dialect_.hasLetters() && context_.source != Source::Database;
        if (std::ranges::none_of(chain_.symbols(), isLetter))
            scan_.fault = {Kind::Empty, {}};
        else if (const LetterBlock* word = plain ? firstWord(text_.view(), scan_.blocks, dialect_.protein()) : nullptr)
            scan_.fault = {word->hyphenated ? Kind::UnknownToken : Kind::Word, withDigits(word->text)};
    }

    void checkMargins()
    {
        const MarginNumber* wrong =
            firstUnproven(text_.view(), scan_.margins, chain_.size() + (scan_.terminated ? 1 : 0));
        // The count may or may not take in a final terminator.
        const bool countsTerminator =
            wrong && scan_.terminated && wrong == &scan_.margins.back() && wrong->value == chain_.size();
        if (wrong && !countsTerminator && context_.source == Source::Database)
            assumptions_.push_back(
                Message::tr("The number %1 in the margin is not the count of the residues, which is "
                            "%2 there. Check that none is missing.")
                    .with(excerpt(text_.view().substr(wrong->text.begin, wrong->text.size())), wrong->count));
        else if (wrong && !countsTerminator)
            scan_.fault = {Kind::Number, wrong->text};
        else if (!scan_.margins.empty() && context_.source != Source::Database)
            notes_.push_back(Message::tr("The numbers are the running count of the residues, and were left out."));
    }

    void settleDigits()
    {
        if (scan_.attached.empty())
            return;
        const Labelling labelling = labellingOf(scan_.attached, dialect_.protein());
        const bool counts = decisions_.answerTo(Question::Digits) == Answer::Counts;
        if (counts ? labelling == Labelling::Proven && scan_.plainDigits
                   : labelling == Labelling::No || !scan_.plainDigits)
            return ruleOut();
        // L234A is a mutation, and CD19 a name.
        if (counts ? !dialect_.protein() || !scan_.plainDigits : labelling == Labelling::Proven)
            decisions_.waiveConsent(Question::Digits);
        if (!counts)
            notes_.push_back(Message::tr("The numbers after residues only label them, and were left out."));
    }

    void settleHyphens()
    {
        const bool loose = std::ranges::any_of(scan_.blocks, &LetterBlock::hyphenated);
        if (context_.source == Source::Database || !(loose || decisions_.answerTo(Question::Hyphens)))
            return;
        const bool regular = !loose || hyphensAreRegular(scan_.blocks);
        const Answer answer = decisions_.ask({Answer::Joined});
        if (context_.source == Source::Fasta && regular != (answer == Answer::Joined))
            ruleOut();
        else if (regular || context_.source == Source::Fasta)
            decisions_.waiveConsent(Question::Hyphens);
    }

    /// Masking hides stretches, and glycine has no D form.
    bool isMasked(std::string_view symbols) const
    {
        std::size_t run = 0;
        std::size_t longest = 0;
        for (const char c : symbols) {
            run = isLower(c) ? run + 1 : 0;
            longest = std::max(longest, run);
        }
        const bool fitsNoNotation = contains(symbols, 'g') || (symbols.size() > 40 && longest > 5);
        return context_.source == Source::Database ||
               (context_.source == Source::Fasta && longest > 2 && fitsNoNotation);
    }

    void settleCase()
    {
        const std::string& symbols = chain_.symbols();
        const bool lower = std::ranges::any_of(symbols, isLower);
        recased_ = dialect_.protein() ? lower : std::ranges::any_of(symbols, isUpper) && scan_.literal;
        if (!lower)
            return;
        if (dialect_.protein())
            return settleAminoAcidCase();
        for (Position at = 0; at < chain_.size(); ++at) {
            const bool capital =
                chain_.sugars()[at] == Sugar::Unmarked ? isUpper(symbols[at]) && symbols[at] != 'N' : scan_.bareSugars;
            if (capital) {
                decisions_.ask({Answer::PlainBases});
                return;
            }
        }
    }

    void settleAminoAcidCase()
    {
        const std::string symbols = chain_.symbols();
        const bool told = std::ranges::count(context_.answers, Answer::DAminoAcids) > 0;
        if (!told && std::ranges::none_of(text_.view(), isUpper))
            return;
        const Answer answer = decisions_.ask({Answer::DAminoAcids, Answer::PlainAminoAcids});
        const bool masked = !told && isMasked(symbols);
        if (answer == Answer::MarkedAminoAcids || (masked && answer != Answer::PlainAminoAcids))
            return ruleOut();
        if (masked) {
            decisions_.waiveConsent(Question::Case);
            assumptions_.push_back(maskingNote());
        }
        for (Position at = 0; answer == Answer::DAminoAcids && at < chain_.size(); ++at) {
            if (!isLower(symbols[at]) || symbols[at] == 'g')
                continue;
            const auto token = withPrefix(AminoAcidPrefix::Kind::D, plainAminoAcid(toUpper(symbols[at])));
            if (!token || chain_.size() > maxRepeatedFeatures)
                return ruleOut();
            chain_.describe({at, at + 1}, featureOf(*token), chain_.textOf(at));
        }
    }

    void settleDirection()
    {
        const bool labelled = scan_.frontLabel != '\0' || scan_.backLabel != '\0';
        if (!dialect_.protein() && (labelled ? scan_.frontLabel == '3' || scan_.backLabel == '5' : context_.reversed)) {
            chain_.reverse();
            scan_.literal = false;
            notes_.push_back(Message::tr("It is written from 3' to 5', and was reversed, not complemented (¶11)."));
        } else if (labelled) {
            notes_.push_back(Message::tr("The labels 5' and 3' were left out."));
        }
        scan_.fault = chain_.check();
    }

    /// The VN of (dT)20VN says nothing of another sugar.
    bool hasPlainBases() const
    {
        for (Position at = 0; at < chain_.size(); ++at) {
            if (chain_.sugars()[at] == Sugar::Unmarked && contains("acg", toLower(chain_.symbols()[at])))
                return true;
        }
        return false;
    }

    /// The sugar of the bases that do not name one, and whether anything but the letters says so.
    std::pair<Molecule, bool> openSugar(Position uracils, Position thymines, bool hasDna, bool hasRna)
    {
        const auto nucleic = [](std::optional<Molecule> molecule) {
            return molecule == Molecule::Protein ? std::nullopt : molecule;
        };
        const auto stated = context_.molecule ? nucleic(context_.molecule) : nucleic(context_.preferred);
        const bool uracilOnly = uracils > 0 && thymines == 0;
        // DNA is also the type of a molecule with segments of both.
        if (stated == Molecule::Dna && uracilOnly && hasDna)
            return {Molecule::Rna, true};
        if (stated == Molecule::Dna && uracilOnly && context_.source == Source::Listing)
            return {decisions_.ask({Answer::Rna, Answer::Dna}) == Answer::Rna ? Molecule::Rna : Molecule::Dna, true};
        if (stated || (context_.heading == Molecule::Rna && !(hasRna && thymines > 0)))
            return {stated.value_or(Molecule::Rna), true};
        if (uracils == 0 && thymines == 0 && hasDna && dialect_.hasLetters() && context_.beside != Molecule::Rna)
            return {hasPlainBases() && decisions_.ask({Answer::Rna, Answer::Dna}) == Answer::Rna ? Molecule::Rna
                                                                                                 : Molecule::Dna,
                    true};
        if (uracils == 0 && thymines == 0)
            return {hasDna || (!hasRna && context_.beside == Molecule::Rna) ? Molecule::Rna : Molecule::Dna, false};
        if (uracils * 2 <= thymines || thymines * 2 <= uracils)
            return {uracils > thymines ? Molecule::Rna : Molecule::Dna, false};
        return {decisions_.ask({Answer::Rna, Answer::Dna}) == Answer::Rna ? Molecule::Rna : Molecule::Dna, false};
    }

    Reading finishNucleotides(const LetterCounts& letters)
    {
        std::array<Position, 5> sugars{};
        Position uracils = 0;
        Position thymines = 0;
        for (Position at = 0; at < chain_.size(); ++at) {
            const Sugar sugar = chain_.sugars()[at];
            const char symbol = sugar <= Sugar::OpenModified ? toUpper(chain_.symbols()[at]) : '\0';
            ++sugars[static_cast<std::size_t>(sugar)];
            uracils += symbol == 'U' ? 1 : 0;
            thymines += symbol == 'T' && sugar != Sugar::OpenModified ? 1 : 0;
        }
        const auto has = [&](Sugar sugar) { return sugars[static_cast<std::size_t>(sugar)] > 0; };
        const bool marked = has(Sugar::Dna) || has(Sugar::Rna);
        const bool unmarked = has(Sugar::Unmarked) || has(Sugar::Open);
        const auto [open, known] = openSugar(uracils, thymines, has(Sugar::Dna), has(Sugar::Rna));
        bool tIsUracil = dialect_.hasLetters() && letters.of("u") == 0 && !marked;
        if (context_.source == Source::Listing && open == Molecule::Rna && uracils > 0 && thymines > 0 && !marked) {
            const Answer answer = decisions_.ask({Answer::Thymine, Answer::DnaSegment, Answer::Uracil});
            tIsUracil = answer == Answer::Uracil;
            for (Position at = 0; answer == Answer::DnaSegment && at < chain_.size(); ++at)
                chain_.setSugar({at, at + 1}, toUpper(chain_.symbols()[at]) == 'T' ? Sugar::Dna : Sugar::Rna);
        }
        Reading reading = std::move(chain_).finish(open, tIsUracil);
        reading.typeJudged = !known && !marked;
        if (!known && marked && unmarked)
            assumptions_.push_back(
                Message::tr("Bases that the notation does not mark are taken as %1.").with(moltypeOf(open)));
        // A mark that changes nothing may as well be an ambiguity symbol.
        if (scan_.bareSugars && unmarked && reading.features.empty())
            decisions_.ask({Answer::Deoxy});
        return reading;
    }

    void explain(Reading& reading, const LetterCounts& letters)
    {
        reading.literal = scan_.literal;
        reading.recased = recased_;
        reading.terminated = scan_.terminated;
        reading.notes = std::move(notes_);
        reading.assumptions = std::move(assumptions_);
        const auto note = [&](bool applies, Message message) {
            if (applies)
                reading.notes.push_back(std::move(message));
        };
        const bool codes =
            dialect_.grammar == Grammar::ThreeLetter || decisions_.answerTo(Question::Codes) == Answer::ThreeLetter;
        note(codes, Message::tr("Three-letter amino acids were written with one letter."));
        note(scan_.counted, Message::tr("The counts were written out."));
        note(scan_.freeEnds, Message::tr("The free ends were left out."));
        note(scan_.terminated, Message::tr("The final * was left out."));
        if (const Position uracils = letters.of("u"); uracils > 0 && !dialect_.protein() && dialect_.hasLetters())
            note(true, Message::tr("%n u written as t (¶14).", nullptr, uracils));
        if (!reading.features.empty() && dialect_.grammar != Grammar::Shorthand)
            note(true,
                 Message::tr("%n feature(s) describe what the symbols cannot.", nullptr, std::ssize(reading.features)));
        if (scan_.spacer)
            reading.assumptions.push_back(
                Message::tr("A spacer is described as a link between two residues. If it is "
                            "no nucleotide, its two sides may have to be listed apart (¶7)."));
    }

    const PlainText& text_;
    const Dialect& dialect_;
    const Context& context_;
    Decisions& decisions_;
    Scan scan_;
    Chain& chain_;
    std::vector<Message> notes_;
    std::vector<Message> assumptions_;
    bool recased_ = false;
};

} // namespace

Message maskingNote()
{
    return Message::tr("The residues are in both upper and lower case. That is taken as masking, and is not kept.");
}

Attempt attempt(const PlainText& text, const Dialect& dialect, const Context& context)
{
    Attempt result{.protein = dialect.protein()};
    Decisions decisions;
    do {
        Settler settler(text, dialect, context, decisions);
        if (auto candidate = settler.run())
            result.candidates.push_back(std::move(*candidate));
        else if (!result.fault || result.fault->kind == Kind::RuledOut)
            result.fault = settler.fault();
    } while (decisions.advance());
    return result;
}

} // namespace st26
