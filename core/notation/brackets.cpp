#include "core/base/strings.h"
#include "core/genetics/alphabet.h"
#include "core/notation/amino_acids.h"
#include "core/notation/scanner.h"
#include "core/vocabulary/features.h"

namespace st26 {

namespace {

using Kind = Fault::Kind;
using Role = Token::Role;

/// The most restrictive symbol for these amino acids (¶27); X if there is none.
char symbolForAll(std::string symbols)
{
    std::ranges::sort(symbols);
    return symbols == "DN" ? 'B' : symbols == "EQ" ? 'Z' : symbols == "IL" ? 'J' : 'X';
}

} // namespace

Scanner::Count Scanner::digitsAt(Position at) const
{
    Span digits{at, at};
    while (isDigit(charAt(digits.end)))
        ++digits.end;
    return {parseCount(slice(digits)).value_or(std::numeric_limits<Position>::max() / 4), digits};
}

Scanner::Count Scanner::countAt(Position at) const
{
    const auto afterSpace = [this](Position from) { return from + (charAt(from) == ' ' ? 1 : 0); };
    for (const std::string_view times : {"×", "x"}) {
        if (text_.substr(afterSpace(at)).starts_with(times) &&
            isDigit(charAt(afterSpace(afterSpace(at) + std::ssize(times)))))
            return digitsAt(afterSpace(afterSpace(at) + std::ssize(times)));
    }
    const Count count = digitsAt(at);
    return charAt(count.text.end) == '\'' ? Count() : count;
}

void Scanner::repeat(const Unit& unit, const Count& count)
{
    if (count.value == 0 || charAt(count.text.begin) == '0' || unit.mark.residues == scan_.chain.size())
        fail(Kind::Count, count.text);
    else if (!scan_.chain.repeat(unit.mark, count.value, {unit.text.begin, count.text.end}))
        fail(Kind::TooMany, count.text);
    scan_.counted = true;
    scan_.literal = false;
    unit_ = {};
    at_ = count.text.end;
}

void Scanner::readNumber()
{
    const Count number = digitsAt(at_);
    const char before = charAt(at_ - 1);
    const char after = charAt(number.text.end);
    const bool closes = after == '\0' || isSpace(after);
    const bool database = source_ == Context::Source::Database;
    if (!database && readLabel(number.text))
        return;
    if (!database && unit_.text.end == at_ && !unit_.text.empty())
        return readAttachedNumber(number);
    const bool opens = before == '\0' || isSpace(before);
    if (!hyphens_.empty() && database)
        approach(Item::Nothing, {});
    if (!hyphens_.empty() || depth_ > 0 || !(database ? opens || closes : opens && (closes || isLetter(after))) ||
        (!database && !closes && number.value != scan_.chain.size() + 1))
        fail(Kind::Number, number.text);
    scan_.margins.push_back({number.text, number.value, scan_.chain.size()});
    at_ = number.text.end;
}

/// 5' and 3'; also 5- and -3 together, as some fonts lose the primes.
bool Scanner::readLabel(Span digits)
{
    const std::string_view all = trim(text_);
    const bool primesLost =
        (all.starts_with("5-") && all.ends_with("-3")) || (all.starts_with("3-") && all.ends_with("-5"));
    const bool outermost =
        text_.data() + digits.begin == all.data() || text_.data() + digits.end == all.data() + all.size();
    const bool primed = charAt(digits.end) == '\'';
    if (!primed && !(primesLost && outermost))
        return false;
    const Span label{digits.begin, digits.end + (primed ? 1 : 0)};
    const char end = text_[digits.begin];
    char& known = scan_.chain.size() == 0 ? scan_.frontLabel : scan_.backLabel;
    if (dialect_.protein() || digits.size() > 1 || (end != '5' && end != '3'))
        fail(Kind::NoSymbol, label);
    else if (known != '\0' || end == scan_.frontLabel || depth_ > 0)
        fail(closer_ ? Kind::InnerGroup : Kind::WrongEnd, label);
    known = end;
    approach(Item::Other, label);
    if (scan_.chain.size() > 0 && !closer_)
        closer_ = label;
    at_ = label.end;
    return true;
}

void Scanner::readAttachedNumber(const Count& number)
{
    const char after = charAt(number.text.end);
    const bool low = plain_.isSubscript(number.text.begin);
    if (depth_ == 0) {
        scan_.attached.push_back({number.value, written_, unit_.placeholder, after == '\0' || isSpace(after)});
        scan_.plainDigits = scan_.plainDigits || !low || unit_.placeholder;
        if (decisions_.ask({Answer::Counts, Answer::Numbering}) == Answer::Numbering) {
            at_ = number.text.end;
            return;
        }
    }
    // m5c and 5mC name a modified base, and ACGT3 after 5' has lost its prime.
    const char symbol = toLower(scan_.chain.symbols().back());
    const bool modification =
        !dialect_.protein() && !low && (!contains("acgtun", symbol) || after == 'm' || after == 'h');
    const bool label = scan_.frontLabel != '\0' && trim(text_.substr(number.text.end)).empty() &&
                       number.text.size() == 1 && (number.value == 3 || number.value == 5);
    if (number.value == 1 || modification || label || !isLetter(symbol) ||
        (dialect_.grammar == Grammar::Shorthand && !low))
        return fail(Kind::Count, number.text);
    repeat(unit_, number);
}

void Scanner::readInside(Span whole)
{
    approach(Item::Other, whole);
    at_ = whole.begin + 1;
    ++depth_;
    readUpTo(whole.end - 1);
    --depth_;
    approach(Item::Other, {});
    scan_.literal = false;
    unit_ = {};
    at_ = whole.end;
}

/// cyclo(RGDFK), d(ACGT) and r(ACGU).
bool Scanner::readPrefixedBrackets()
{
    const char c = text_[at_];
    if (dialect_.protein() ? toLower(c) != 'c' : (c != 'd' && c != 'r') || !dialect_.hasLetters())
        return false;
    const bool spelt = equalsIgnoringCase(text_.substr(at_, 5), "cyclo");
    const Position open = at_ + (spelt ? 5 + (contains("- ", charAt(at_ + 5)) ? 1 : 0) : 1);
    if (!opensBracket(charAt(open)) || !(spelt || (isLower(c) && isUpper(charAt(open + 1)))) ||
        (dialect_.protein() && isLetter(charAt(at_ - 1))))
        return false;
    const Span whole{open, partnerOf(text_, open) + 1};
    const Unit unit{scan_.chain.mark(), {at_, whole.end}};
    const Count count = countAt(whole.end);
    readInside(whole);
    const Span residues{unit.mark.residues, scan_.chain.size()};
    const auto unmarked =
        std::count(scan_.chain.sugars().begin() + residues.begin, scan_.chain.sugars().end(), Chain::Sugar::Unmarked);
    if (dialect_.protein() ? residues.size() < 2 || !count.text.empty()
                           : unmarked < residues.size() || residues.empty())
        fail(Kind::BareBrackets, unit.text);
    else if (dialect_.protein())
        scan_.chain.describe(residues, notedFeature("REGION", "", "cyclic peptide"), unit.text);
    else
        scan_.chain.setSugar(residues, c == 'd' ? Chain::Sugar::Dna : Chain::Sugar::Rna);
    if (!count.text.empty() && !scan_.fault)
        repeat(unit, count);
    return true;
}

void Scanner::readBrackets()
{
    const Span whole{at_, std::min(partnerOf(text_, at_) + 1, std::ssize(text_))};
    const std::string_view content = trim(slice({whole.begin + 1, std::max(whole.end - 1, whole.begin + 1)}));
    const Span inner{content.data() - text_.data(), content.data() - text_.data() + std::ssize(content)};
    if (allDigits(content)) {
        // At the end of a cell, a number in round brackets is more often a SEQ ID NO.
        const bool attached = unit_.text.end == at_ && !unit_.text.empty();
        if (!attached || !(text_[at_] == '{' || unit_.placeholder || !trim(text_.substr(whole.end)).empty()) ||
            (dialect_.protein() && text_[at_] != '{' && toUpper(scan_.chain.symbols().back()) != 'X'))
            return fail(Kind::Count, whole);
        repeat(unit_, digitsAt(inner.begin));
        at_ = whole.end;
        return;
    }
    const Count count = countAt(whole.end);
    const bool smallLetterAlone = contains("nmxyz", charAt(whole.end)) && !isLower(charAt(whole.end + 1)) &&
                                  (dialect_.hasLetters() || dialect_.protein() || charAt(whole.end) == 'n');
    const bool inCapitals = std::ranges::any_of(content, isUpper) && !isLower(charAt(whole.begin - 1));
    if (count.text.empty() && smallLetterAlone && inCapitals && !finder_.at(whole.end, false))
        return fail(Kind::OpenCount, {whole.end, whole.end + 1});
    if (count.text.empty() && readSideGroup(inner, whole))
        return;
    Unit unit{scan_.chain.mark(), whole};
    if (!readNamed(inner, whole, !count.text.empty()) && !readAlternatives(inner, whole)) {
        const bool residues =
            std::ranges::all_of(content, isUpper) ||
            (std::ranges::all_of(content, isLower) && !dialect_.protein() && std::ranges::all_of(content, baseMask));
        if (count.text.empty() && charAt(whole.end) != '{')
            return smallLetterAlone                  ? fail(Kind::OpenCount, {whole.end, whole.end + 1})
                   : residues || content.size() > 40 ? fail(Kind::BareBrackets, whole)
                                                     : fail(Kind::UnknownToken, inner);
        readInside(whole);
    }
    unit_ = unit;
    if (!count.text.empty() && !scan_.fault)
        repeat(unit, count);
}

/// A residue or an end group in brackets.
bool Scanner::readNamed(Span inner, Span whole, bool counted)
{
    const bool front = scan_.chain.size() == 0;
    Match match = finder_.residue(inner);
    if (match && match.token->name.empty() && (dialect_.protein() || inner.size() == 1))
        return false;
    if (!match)
        match = dialect_.protein() ? finder_.group(inner, {front ? Role::Front : Role::Back, Role::End})
                                   : finder_.group(inner, {Role::Link, Role::End, Role::Front, Role::Back});
    if (!match || (match.token->onEnd() && (match.token->name.empty() || (inner.size() == 1 && dialect_.protein()))))
        return false;
    // In Lys(Aib)-Gly, the brackets may hold a side chain; and (SAR)2 may be six residues.
    const bool onSideChain =
        dialect_.grammar == Grammar::ThreeLetter && isLetter(charAt(whole.begin - 1)) && !match.token->onEnd();
    if (onSideChain || (counted && (!match.exact || match.token->role != Role::Residue)))
        fail(Kind::BareBrackets, whole);
    take(match, whole);
    return true;
}

/// K(Ac), or any acyl or alkyl group by its name: K(octanoyl).
bool Scanner::readSideGroup(Span inner, Span whole)
{
    if (!dialect_.protein() || unit_.text.empty() || unit_.text.end != at_ ||
        scan_.chain.size() != unit_.mark.residues + 1)
        return false;
    const Match match = finder_.group(inner, {Role::Side, Role::End});
    const std::string_view word = slice(inner);
    const bool radical =
        word.size() > 4 && word.ends_with("yl") && isLetter(word[0]) && std::ranges::all_of(word.substr(1), isLower);
    // K(AC) could as well be alternatives, or optional residues.
    if (match ? !match.exact && word.size() < 4 : !radical)
        return false;
    const std::string parent = fullNameOf(plainAminoAcid(toUpper(scan_.chain.symbols().back())));
    const std::string group = match ? match.token->name : lowered(word);
    scan_.chain.describe({scan_.chain.size() - 1, scan_.chain.size()},
                         notedFeature("SITE", "", (parent.empty() ? "amino acid" : parent) + " modified with " + group),
                         whole);
    // The hyphen of YGGFL-K(Ac) sets a modified residue apart.
    if (std::vector<LetterBlock>& blocks = scan_.blocks;
        blocks.size() > 1 && blocks.back().hyphenated && blocks.back().text == unit_.text) {
        blocks.pop_back();
        blocks.back().hyphenated = blocks.size() > 1 && blocks[blocks.size() - 2].hyphenated;
    }
    scan_.literal = false;
    last_ = Item::Other;
    unit_ = {};
    at_ = whole.end;
    return true;
}

/// [T/S] and (A/G).
bool Scanner::readAlternatives(Span inner, Span whole)
{
    if (!contains(slice(inner), '/') || dialect_.grammar == Grammar::Shorthand)
        return false;
    std::string symbols;
    std::string names;
    unsigned bases = 0;
    bool modified = false;
    for (std::string_view part : split(slice(inner), '/')) {
        part = trim(part);
        const Span span{part.data() - text_.data(), part.data() - text_.data() + std::ssize(part)};
        const Match match = dialect_.protein() && part.size() > 1 ? finder_.residue(span) : Match();
        const bool letter = part.size() == 1 && (dialect_.protein() ? isUpper(part[0]) : baseMask(part[0]) != 0);
        if (!match && !letter)
            return false;
        symbols += match ? match.token->symbol : part[0];
        bases |= baseMask(symbols.back());
        const bool named = match && !match.token->name.empty();
        modified = modified || named;
        names += (names.empty() ? "" : " or ") + (named ? match.token->name : symbols.substr(symbols.size() - 1));
    }
    approach(Item::Residue, whole);
    Token token{.symbol = toUpper("tcyawmhgksbrdvn"[std::max(bases, 1U) - 1])};
    if (dialect_.protein())
        token = plainAminoAcid(modified ? 'X' : symbolForAll(symbols));
    scan_.chain.addResidue(
        token, dialect_.protein() && token.symbol == 'X' ? notedFeature("VARIANT", "", names) : Feature(), whole);
    ++written_;
    scan_.literal = false;
    at_ = whole.end;
    return true;
}

} // namespace st26
