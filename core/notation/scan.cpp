#include "core/base/strings.h"
#include "core/genetics/alphabet.h"
#include "core/notation/amino_acids.h"
#include "core/notation/scanner.h"

namespace st26 {

using Kind = Fault::Kind;
using Role = Token::Role;

Scan scanText(const PlainText& text, const Dialect& dialect, Context::Source source, Decisions& decisions)
{
    return Scanner(text, dialect, source, decisions).run();
}

Scanner::Scanner(const PlainText& text, const Dialect& dialect, Context::Source source, Decisions& decisions)
    : plain_(text), text_(text.view()), dialect_(dialect), source_(source), decisions_(decisions),
      finder_(text_, dialect), scan_{Chain(dialect.protein())}
{
}

Scan Scanner::run() &&
{
    const bool mayBeCodes = dialect_.grammar == Grammar::OneLetter && source_ != Context::Source::Database;
    if (mayBeCodes && isRunOfCodes(text_) &&
        decisions_.ask({Answer::ThreeLetter, Answer::OneLetter}) == Answer::ThreeLetter) {
        const std::string_view codes = trim(text_);
        for (Position at = codes.data() - text_.data(); isLetter(charAt(at)); at += 3)
            scan_.chain.addResidue(plainAminoAcid(aminoAcidOf(slice({at, at + 3}))), {}, {at, at + 3});
        scan_.literal = false;
        return std::move(scan_);
    }
    readUpTo(std::ssize(text_));
    approach(Item::Nothing, {});
    return std::move(scan_);
}

void Scanner::fail(Fault::Kind kind, Span at)
{
    if (!scan_.fault)
        scan_.fault = {kind, at};
}

void Scanner::readUpTo(Position end)
{
    const bool symbolsOnly = source_ == Context::Source::Database;
    while (at_ < end && !scan_.fault) {
        const char c = text_[at_];
        if (isSpace(c)) {
            ++at_;
        } else if (!symbolsOnly && (readPrefixedBrackets() || readToken(end))) {
            continue;
        } else if (isDigit(c)) {
            readNumber();
        } else if (c == '-') {
            hyphens_ = {hyphens_.empty() ? at_ : hyphens_.begin, at_ + 1};
            ++at_;
        } else if (opensBracket(c) && !symbolsOnly) {
            readBrackets();
        } else if (c == '*' || c == '.') {
            readStar();
        } else if (isLetter(c) && dialect_.hasLetters()) {
            readLetters(end);
        } else if (dialect_.grammar == Grammar::ThreeLetter && aminoAcidOf(text_.substr(at_, 3)) == '*' &&
                   !isLower(charAt(at_ + 3))) {
            addLetters("*", {at_, at_ + 3});
        } else {
            refuseHere();
        }
    }
}

bool Scanner::readToken(Position end)
{
    const Match match = finder_.at(at_, scan_.chain.size() == 0);
    if (!match || at_ + match.size > end || isResidueAfterAll(match))
        return false;
    if (match.doubtful)
        fail(Kind::DForm, {at_, at_ + match.size});
    const bool sugarOnly = match.size == 2 && match.token->role == Role::Residue && match.token->name.empty();
    scan_.bareSugars = scan_.bareSugars || (dialect_.grammar == Grammar::Bases && sugarOnly);
    take(match, {at_, at_ + match.size});
    return true;
}

/// Where the name of an end group also spells residues.
bool Scanner::isResidueAfterAll(const Match& match)
{
    if (match.glued)
        return decisions_.ask({Answer::EndGroup, Answer::EndResidues}) == Answer::EndResidues;
    if (dialect_.grammar != Grammar::OneLetter || match.token->text != "H" || !match.token->onEnd())
        return false;
    if (last_ != Item::Nothing)
        return true;
    const std::string_view rest = trim(text_.substr(at_ + 2));
    const std::size_t hyphen = rest.rfind('-');
    const Position tail = rest.data() - text_.data() + static_cast<Position>(hyphen + 1);
    const bool closed = hyphen != std::string_view::npos &&
                        finder_.group({tail, rest.data() - text_.data() + std::ssize(rest)}, {Role::Back});
    if (closed && hyphen == rest.find('-') && hyphen > 1)
        return false;
    if (!closed && rest.size() > 2 && rest[1] == '-')
        return true;
    return decisions_.ask({Answer::Histidine, Answer::FreeAmine}) == Answer::Histidine;
}

void Scanner::take(const Match& match, Span text)
{
    const Token& token = *match.token;
    const bool code = dialect_.grammar == Grammar::OneLetter && token.role == Role::Residue && token.name.empty();
    approach(code ? Item::Letter : token.role == Role::Residue ? Item::Residue : Item::Other, text);
    if (token.role == Role::Residue) {
        if (code)
            scan_.blocks.push_back({text, charAt(text.begin - 1) == '-', true});
        unit_ = {scan_.chain.mark(), text, !token.name.empty() || token.symbol == (token.protein() ? 'X' : 'N')};
        scan_.chain.addResidue(token, match.feature(), text);
        ++written_;
    } else if (token.role == Role::Link) {
        scan_.chain.addLink(match.feature(), text);
        scan_.spacer = scan_.spacer || contains(token.name, "spacer");
    } else {
        if (depth_ > 0)
            fail(Kind::InnerGroup, text);
        if (scan_.chain.size() > 0 && !closer_)
            closer_ = text;
        scan_.chain.addGroup(token, text);
        scan_.freeEnds = scan_.freeEnds || token.name.empty();
    }
    scan_.literal = scan_.literal && token.onEnd() && token.name.empty();
    at_ = text.end;
}

void Scanner::approach(Item next, Span text)
{
    if (closer_ && (next == Item::Letter || next == Item::Residue))
        fail(Kind::InnerGroup, *closer_);
    const Span hyphens = std::exchange(hyphens_, {});
    const Item last = std::exchange(last_, next);
    if (hyphens.empty())
        return;
    const bool stray = hyphens.size() > 1 || last == Item::Nothing || next == Item::Nothing;
    const bool betweenLetters = last == Item::Letter && next == Item::Letter && dialect_.hasLetters();
    const bool mayBeGap = inRecord() && dialect_.hasLetters() && (stray || betweenLetters);
    if (mayBeGap && (stray || source_ == Context::Source::Database ||
                     decisions_.ask({Answer::Joined, Answer::Gaps}) == Answer::Gaps))
        scan_.chain.addLetters(std::string(std::ranges::count(slice(hyphens), '-'), '-'), hyphens);
    else if (stray)
        fail(Kind::Hyphen, hyphens);
    if (betweenLetters && !stray && !scan_.blocks.empty()) {
        scan_.blocks.back().hyphenated = true;
        // The letters that follow join this empty block; a code has its own.
        if (text.size() != 3 || isUpper(charAt(text.begin + 1)) == isUpper(charAt(text.begin)))
            scan_.blocks.push_back({{text.begin, text.begin}, true});
    }
}

void Scanner::addLetters(std::string_view letters, Span text)
{
    approach(Item::Letter, text);
    if (!scan_.blocks.empty() && scan_.blocks.back().text.end == text.begin && !scan_.blocks.back().code)
        scan_.blocks.back().text.end = text.end;
    else if (isLetter(letters[0]))
        scan_.blocks.push_back({text});
    scan_.chain.addLetters(letters, text);
    written_ += std::ssize(letters);
    unit_ = {scan_.chain.mark(), {text.end - 1, text.end}, toLower(letters.back()) == (dialect_.protein() ? 'x' : 'n')};
    --unit_.mark.residues;
    at_ = text.end;
}

void Scanner::readLetters(Position end)
{
    const char first = text_[at_];
    if (!dialect_.protein() && baseMask(first) == 0)
        return refuseHere();
    if (source_ != Context::Source::Database && readMarkedLetter())
        return;
    // No token lies within a long run of one case, though one may end it.
    constexpr Position longestToken = 12;
    Position stop = at_ + 1;
    const bool upper = isUpper(first);
    while (stop < end && (upper ? isUpper(text_[stop]) : isLower(text_[stop])) &&
           (dialect_.protein() || baseMask(text_[stop]) != 0))
        ++stop;
    const bool wrapped = charAt(stop) == '\n' && stop + longestToken < end;
    if (!wrapped && source_ != Context::Source::Database)
        stop = std::max(at_ + 1, stop - longestToken / 2);
    addLetters(slice({at_, stop}), {at_, stop});
}

/// A letter that may be a mark on the next: dA and pS in a peptide, and the overhang dtdt in one case.
bool Scanner::readMarkedLetter()
{
    const char mark = text_[at_];
    const char next = charAt(at_ + 1);
    std::optional<Token> token;
    if (dialect_.protein() && (mark == 'd' || mark == 'p') && isUpper(next)) {
        token =
            withPrefix(mark == 'd' ? AminoAcidPrefix::Kind::D : AminoAcidPrefix::Kind::Phospho, plainAminoAcid(next));
        if (token && decisions_.ask({Answer::MarkedAminoAcids, Answer::DAminoAcids, Answer::PlainAminoAcids}) !=
                         Answer::MarkedAminoAcids)
            token.reset();
    } else if (!dialect_.protein() && toLower(mark) == 'd' && toLower(next) == 't') {
        const bool overhang = equalsIgnoringCase(text_.substr(at_, 4), "dtdt") ||
                              decisions_.answerTo(Question::Deoxy) ||
                              (!isLetter(charAt(at_ + 2)) && text_.find_first_of("uU") != std::string_view::npos);
        if (overhang && text_.size() < 200 && decisions_.ask({Answer::Deoxy, Answer::Degenerate}) == Answer::Deoxy)
            token = {.symbol = 'T', .molecule = Molecule::Dna};
    }
    if (token)
        take({.token = &*token}, {at_, at_ + 2});
    return token.has_value();
}

void Scanner::readStar()
{
    const char c = text_[at_];
    const bool listed = source_ == Context::Source::Listing && dialect_.protein();
    if (c == '*' && !dialect_.protein() && text_.find_first_not_of("* \t\r\n", at_) == std::string_view::npos) {
        scan_.terminated = true;
        ++at_;
    } else if (dialect_.protein() && (c == '*' || listed)) {
        addLetters("*", {at_, at_ + 1});
    } else if (c == '.' && inRecord() && dialect_.hasLetters()) {
        addLetters(".", {at_, at_ + 1});
    } else {
        refuseHere();
    }
}

/// Names what stands here as one would point at it: a code between slashes, a word, or one character.
void Scanner::refuseHere()
{
    const auto inWord = [this](Position at) { return isLetter(charAt(at)) || isDigit(charAt(at)); };
    const std::size_t slash = text_[at_] == '/' && inWord(at_ + 1) ? text_.find('/', at_ + 1) : std::string_view::npos;
    if (!dialect_.protein() && slash != std::string_view::npos && slash - at_ < 24)
        return fail(Kind::UnknownToken, {at_, static_cast<Position>(slash + 1)});
    Span word{at_, at_};
    while (inWord(word.end) && !(word.size() > 2 && isLower(charAt(word.end - 1)) && isUpper(charAt(word.end))))
        ++word.end;
    if (dialect_.grammar == Grammar::ThreeLetter && !word.empty())
        return fail(Kind::UnknownToken, word);
    // The letters before a stray sign are not at fault.
    while (dialect_.hasLetters() && !word.empty() && isLetter(charAt(word.begin - 1)))
        --word.begin;
    const bool whole = !inWord(word.begin - 1) && !inWord(word.end) && word.size() < std::ssize(trim(text_));
    const auto bases = std::ranges::count_if(slice(word), [](char c) { return contains("acgtu", toLower(c)); });
    if (whole && word.size() > 1 && word.size() < 14 && bases * 3 <= word.size() * 2)
        return fail(Kind::UnknownToken, word);
    fail(dialect_.grammar == Grammar::Shorthand ? Kind::NotInNotation : Kind::NoSymbol, {at_, at_ + 1});
}

} // namespace st26
