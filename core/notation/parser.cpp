#include "core/notation/parser.h"
#include "core/base/strings.h"
#include "core/notation/amino_acids.h"
#include "core/notation/helm.h"
#include "core/notation/layout.h"
#include "core/notation/shorthands.h"
#include "core/notation/words.h"

namespace st26 {

namespace {

using Kind = Fault::Kind;
using Source = Context::Source;

bool restsOn(const Candidate& candidate, Question question)
{
    return std::ranges::any_of(candidate.taken,
                               [&](const Decisions::Taken& one) { return questionOf(one.answer) == question; });
}

bool restsOn(const Candidate& candidate, Answer answer)
{
    return std::ranges::count(candidate.taken, answer, &Decisions::Taken::answer) > 0;
}

void append(Attempt& to, Attempt from)
{
    std::ranges::move(from.candidates, std::back_inserter(to.candidates));
}

/// Drops the candidates that the answer rules out, if it is that of any.
void settle(std::vector<Candidate>& candidates, Answer answer)
{
    if (std::ranges::none_of(candidates, [&](const Candidate& one) { return restsOn(one, answer); }))
        return;
    std::erase_if(candidates,
                  [&](const Candidate& one) { return restsOn(one, questionOf(answer)) && !restsOn(one, answer); });
    for (Candidate& candidate : candidates)
        std::erase_if(candidate.taken, [&](const Decisions::Taken& one) { return one.answer == answer; });
}

bool isIdt(std::string_view text)
{
    for (std::size_t at = text.find('/'); at != std::string_view::npos; at = text.find('/', at + 1)) {
        if (at + 1 < text.size() && contains("53i", text[at + 1]) && text.find('/', at + 1) != std::string_view::npos)
            return true;
    }
    return false;
}

/// Tries the dialects that a text may be in, and weighs their readings by the evidence.
class Arbiter {
public:
    Arbiter(std::string_view text, const Context& context) : plain_(text), text_(plain_.view()), context_(context) {}

    Outcome run()
    {
        if (trim(text_).empty())
            return refuse({Kind::Empty, {}}, false);
        if (const auto fault = faultOfBrackets(text_))
            return refuse(*fault, false);
        if (isHelm(text_))
            return conclude(ofStatedKind(attemptHelm(plain_, context_.legend)));
        const bool protein =
            context_.molecule ? context_.molecule == Molecule::Protein : context_.heading == Molecule::Protein;
        if (!context_.legend || !context_.legend->isNotation() || protein || context_.source == Source::Database)
            return conclude(weigh());
        // Some notations read a primer as RNA with thymine.
        const bool primer = contains(text_, 'T') && text_.find_first_not_of("ACGT \t\r\n") == std::string_view::npos;
        Attempt chosen = attemptNotation(plain_, *context_.legend, nullptr, context_);
        if (chosen && !(primer && chosen.candidates[0].letters.of("t") > 0 && !definesAnyLetter()))
            return conclude(std::move(chosen));
        Attempt other = weigh();
        const bool explainsItself =
            other && (other.protein || isIdt(text_) ||
                      !(definesAnyLetter() || restsOn(other.candidates[0], Question::Notation)));
        return conclude(explainsItself || (!other && other.protein) ? std::move(other) : std::move(chosen));
    }

private:
    Span whole() const
    {
        const std::string_view all = trim(text_);
        return {all.data() - text_.data(), all.data() - text_.data() + std::ssize(all)};
    }

    Outcome refuse(const Fault& fault, bool protein) const { return {.refusal = refusalOf(fault, plain_, protein)}; }

    /// True if the legend makes a modified residue of some letter of the text.
    bool definesAnyLetter() const
    {
        return std::ranges::any_of(context_.legend->tokens(), [&](const Token& token) {
            return token.text.size() == 1 && token.role == Token::Role::Residue && !token.name.empty() &&
                   contains(text_, token.text[0]);
        });
    }

    Attempt ofStatedKind(Attempt helm) const
    {
        if (helm && context_.molecule && helm.protein != (context_.molecule == Molecule::Protein))
            return {{}, Fault{Kind::NoSymbol, {whole().begin, static_cast<Position>(text_.find('{'))}}, !helm.protein};
        return helm;
    }

    Attempt attemptPeptide()
    {
        codes_ = context_.source != Source::Database && !std::ranges::all_of(text_.substr(0, 12), isUpper) &&
                 isThreeLetterText(text_);
        return attempt(plain_,
                       {codes_ ? Grammar::ThreeLetter : Grammar::OneLetter, {context_.legend, &aminoAcidTokens()}},
                       context_);
    }

    Attempt attemptNucleotides()
    {
        const bool idt = isIdt(text_);
        const Legend* own = context_.legend && !context_.legend->isNotation() ? context_.legend : nullptr;
        Attempt bases = attempt(plain_,
                                {Grammar::Bases,
                                 {idt ? context_.legend : own, &nucleotideTokens(), idt ? &idtTokens() : nullptr,
                                  idt ? builtInNotation("prefix") : nullptr}},
                                context_);
        const bool mixedCase = bases && restsOn(bases.candidates[0], Question::Notation);
        const bool mayBeShorthand =
            std::ranges::any_of(text_, [](char c) { return isLower(c) || c == '*' || c == '+'; }) &&
            (!bases || mixedCase || contains(text_, 's') || restsOn(bases.candidates[0], Question::GluedEnd));
        const bool tried = mayBeShorthand && !idt && context_.source != Source::Database;
        Shorthands shorthands = tried ? attemptShorthands(plain_, context_) : Shorthands();
        shorthand_ = shorthands.evident || (tried && resemblesShorthand(text_) && !isThreeLetterText(text_));
        if (shorthand_) {
            const LetterCounts letters(text_);
            // With so many marks, it is no plain sequence in two cases.
            if (letters.of("bdhkmrsvwy") * 4 > letters.total())
                bases.candidates.clear();
            for (Candidate& candidate : bases.candidates) {
                if (!restsOn(candidate, Question::Notation))
                    candidate.taken.insert(candidate.taken.begin(), {Answer::PlainBases});
            }
            append(shorthands.readings, std::move(bases));
            return shorthands.readings.fault || shorthands.readings ? std::move(shorthands.readings)
                                                                    : Attempt{{}, Fault{Kind::NoSymbol, whole()}};
        }
        if (mixedCase && (context_.source == Source::Fasta || context_.source == Source::Database)) {
            settle(bases.candidates, Answer::PlainBases);
            for (Candidate& candidate : bases.candidates)
                candidate.reading.assumptions.push_back(maskingNote());
        } else if (!bases || mixedCase) {
            append(bases, std::move(shorthands.readings));
        }
        return bases;
    }

    /// A word where a sequence should be, such as "none" or "scrambled".
    bool isOnlyAWord() const
    {
        const std::string_view all = trim(text_);
        if (context_.source != Source::Written || all.size() > 20)
            return false;
        const bool prose = all.size() > 3 && isLetter(all[0]) && std::ranges::all_of(all.substr(1), isLower);
        return isPlaceholder(all) ||
               (prose && !context_.molecule && LetterCounts(all).likeness() == Likeness::Protein && readsLikeWord(all));
    }

    static Attempt asTypes(Attempt first, Attempt second)
    {
        append(first, std::move(second));
        for (Candidate& candidate : first.candidates) {
            if (!restsOn(candidate, Question::Type))
                candidate.taken.insert(candidate.taken.begin(), {answerFor(candidate.reading.molecule)});
        }
        return first;
    }

    /// A listing's own type stands, unless its letters say otherwise: then the user must choose.
    Attempt weighStated()
    {
        const bool protein = context_.molecule == Molecule::Protein;
        if (protein && resemblesShorthand(text_) && !isThreeLetterText(text_)) {
            Attempt oligo = context_.source == Source::Listing ? attemptNucleotides() : Attempt();
            return oligo ? asTypes(std::move(oligo), {}) : Attempt{{}, Fault{Kind::Shorthand, whole()}, true};
        }
        Attempt own = protein ? attemptPeptide() : attemptNucleotides();
        const bool borneOut =
            own && own.candidates[0].letters.likeness() == (protein ? Likeness::Protein : Likeness::Nucleotides);
        if (context_.source != Source::Listing || borneOut || shorthand_ || codes_)
            return own;
        Attempt other = protein ? attemptNucleotides() : attemptPeptide();
        if (!other)
            return own;
        const LetterCounts& letters = other.candidates[0].letters;
        const bool contested = protein ? letters.likeness() == Likeness::Nucleotides && letters.total() >= 10
                                       : codes_ || (letters.likeness() == Likeness::Protein &&
                                                    !letters.nearlyNucleotides() && letters.total() >= 4);
        return contested ? asTypes(std::move(other), std::move(own)) : std::move(own);
    }

    Attempt weigh()
    {
        if (isOnlyAWord())
            return {{}, Fault{Kind::Word, whole()}, true};
        if (context_.molecule)
            return weighStated();
        Attempt bases = attemptNucleotides();
        const Likeness likeness = (bases ? bases.candidates[0].letters : LetterCounts(text_)).likeness();
        const auto saysProtein = [](std::optional<Molecule> molecule) { return molecule == Molecule::Protein; };
        const auto told = context_.preferred ? context_.preferred : context_.heading;
        const bool shortPeptide = bases && saysProtein(context_.beside) && bases.candidates[0].letters.total() < 10;
        if (shorthand_ || (bases && likeness == Likeness::Nucleotides && !saysProtein(told) && !shortPeptide))
            return judged(std::move(bases), told.has_value());
        Attempt peptide = attemptPeptide();
        if (codes_ && (peptide || !bases))
            return peptide;
        if (!bases || !peptide)
            return weighOne(std::move(bases), std::move(peptide), likeness);
        if (context_.preferred)
            return saysProtein(told) ? std::move(peptide) : std::move(bases);
        if (context_.heading) {
            // A column of "VH" may hold the genes.
            const LetterCounts& letters = bases.candidates[0].letters;
            if (saysProtein(told) && likeness == Likeness::Nucleotides && letters.total() >= 15 &&
                letters.nearlyNucleotides())
                return asTypes(std::move(bases), std::move(peptide));
            return saysProtein(told) ? std::move(peptide) : std::move(bases);
        }
        if (likeness == Likeness::Either && !context_.beside)
            return asTypes(std::move(bases), std::move(peptide));
        return judged(likeness == Likeness::Protein || saysProtein(context_.beside) ? std::move(peptide)
                                                                                    : std::move(bases),
                      false);
    }

    /// At most one kind can read the text. Its reading must still be likely, and else the refusal is the other's.
    Attempt weighOne(Attempt bases, Attempt peptide, Likeness likeness) const
    {
        const auto told = context_.preferred ? context_.preferred : context_.heading;
        if (bases)
            return likeness == Likeness::Protein && bases.candidates[0].reading.literal &&
                           (!told || told == Molecule::Protein)
                       ? std::move(peptide)
                       : judged(std::move(bases), told.has_value());
        const bool asWritten = !peptide || restsOn(peptide.candidates[0], Question::Digits);
        const LetterCounts letters = asWritten ? LetterCounts(text_) : peptide.candidates[0].letters;
        const bool oligo = letters.nearlyNucleotides() ||
                           (!peptide && (likeness == Likeness::Nucleotides || isIdt(text_) || contains(text_, '\'')));
        if (told != Molecule::Protein &&
            (oligo || (told && !peptide && bases.fault->at.begin >= peptide.fault->at.begin)))
            return bases;
        if (peptide && !context_.preferred && told && told != Molecule::Protein)
            return asTypes(std::move(peptide), {});
        return judged(std::move(peptide), told == Molecule::Protein);
    }

    static Attempt judged(Attempt attempt, bool told)
    {
        for (Candidate& candidate : attempt.candidates) {
            Reading& reading = candidate.reading;
            reading.typeJudged = attempt.protein ? !told : reading.typeJudged;
        }
        return attempt;
    }

    Outcome conclude(Attempt attempt) const
    {
        if (!attempt)
            return refuse(*attempt.fault, attempt.protein);
        std::vector<Candidate>& candidates = attempt.candidates;
        for (const Answer answer : context_.answers)
            settle(candidates, answer);
        for (Candidate& candidate : candidates) {
            for (Piece& piece : candidate.reading.pieces)
                piece.text = plain_.originOf(piece.text);
        }
        if (candidates.size() == 1 && std::ranges::none_of(candidates[0].taken, &Decisions::Taken::needsConsent))
            return {std::move(candidates[0].reading)};
        Outcome outcome;
        for (const Candidate& candidate : candidates) {
            std::vector<Answer>& answers = outcome.choice.emplace_back().answers;
            for (const Decisions::Taken& one : candidate.taken) {
                const auto disagrees = [&](const Candidate& other) {
                    return restsOn(other, questionOf(one.answer)) && !restsOn(other, one.answer);
                };
                if (one.needsConsent || std::ranges::any_of(candidates, disagrees))
                    answers.push_back(one.answer);
            }
        }
        for (std::size_t i = 0; i < candidates.size(); ++i)
            outcome.choice[i].reading = std::move(candidates[i].reading);
        return outcome;
    }

    PlainText plain_;
    std::string_view text_;
    const Context& context_;
    /// What the attempts so far have shown the text to be.
    bool shorthand_ = false;
    bool codes_ = false;
};

} // namespace

Outcome readWritten(std::string_view text, const Context& context)
{
    return Arbiter(text, context).run();
}

Outcome readListed(const Sequence& sequence)
{
    return readWritten(sequence.residues.str(), {.source = Source::Listing, .molecule = moleculeOf(sequence)});
}

bool isShorthand(std::string_view text)
{
    const PlainText plain(text);
    return !faultOfBrackets(plain.view()) && attemptShorthands(plain, {}).evident;
}

} // namespace st26
