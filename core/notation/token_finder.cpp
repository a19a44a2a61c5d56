#include "core/notation/token_finder.h"
#include "core/base/strings.h"
#include "core/genetics/alphabet.h"
#include "core/notation/amino_acids.h"

namespace st26 {

namespace {

using Role = Token::Role;

bool isAlphanumeric(char c)
{
    return isLetter(c) || isDigit(c);
}

} // namespace

TokenFinder::Gap TokenFinder::gapAt(Position at) const
{
    if (at < 0 || at >= std::ssize(text_))
        return Gap::Edge;
    const char c = text_[at];
    return isAlphanumeric(c) ? Gap::None : isSpace(c) ? Gap::Space : c == '-' ? Gap::Hyphen : Gap::Mark;
}

template <class Accept>
Match TokenFinder::longest(Position at, const Accept& accept) const
{
    Match best;
    const std::string_view rest = text_.substr(at);
    for (const Legend* legend : dialect_.legends) {
        if (!legend || rest.empty())
            continue;
        for (const int index : legend->startingWith(rest[0])) {
            const Token& token = legend->tokens()[index];
            const auto size = std::ssize(token.text);
            if (size < best.size || (size == best.size && best.exact))
                break;
            if (size > std::ssize(rest) || (size > 1 && toLower(rest[1]) != toLower(token.text[1])) ||
                token.protein() != dialect_.protein())
                continue;
            Match match{&token, legend, size, rest.starts_with(token.text)};
            const bool spelt =
                match.exact || (size > best.size && equalsIgnoringCase(rest.substr(0, size), token.text));
            if (spelt && accept(match))
                best = match;
        }
    }
    return best;
}

bool TokenFinder::fitsAsGroup(Match& match, Position at, bool front) const
{
    const std::string& name = match.token->text;
    if (dialect_.protein() && match.token->role == (front ? Role::Back : Role::Front))
        return false;
    if (!isAlphanumeric(name.front()) && !isAlphanumeric(name.back()))
        return match.exact;
    const Position innerAt = front ? at + match.size : at - 1;
    const Gap inner = gapAt(innerAt);
    if (inner == Gap::Edge || (!front && gapAt(at + match.size) == Gap::None))
        return false;
    const std::string_view written = text_.substr(at, match.size);
    if (dialect_.grammar == Grammar::OneLetter && inner != Gap::None)
        return inner == Gap::Hyphen || (match.exact && !std::ranges::all_of(name, isUpper)) ||
               !std::ranges::all_of(written, isLetter);
    if (inner != Gap::None)
        return match.exact || match.size > 1 || dialect_.protein();
    if (!dialect_.hasLetters())
        return match.exact && !(dialect_.protein() && front && isLower(text_[innerAt]));
    // Names of capitals alone, such as AMC, end too many proteins by chance.
    const bool marked = std::ranges::any_of(name, isDigit) || name == "COOH";
    const bool setOff = match.exact && std::ranges::any_of(name, isLower) && isUpper(text_[innerAt]);
    match.glued = true;
    return dialect_.protein() ? marked || setOff : match.size > 2 && (match.exact || marked || match.size > 3);
}

bool TokenFinder::fitsAsBase(const Match& match) const
{
    const bool isSymbol = match.size == 1 && baseMask(match.token->text[0]) != 0;
    return match.exact && !(dialect_.hasLetters() && isSymbol);
}

bool TokenFinder::fitsAsAminoAcid(const Match& match, Position at) const
{
    const Gap before = gapAt(at - 1);
    const Position end = at + match.size;
    const bool letterFollows = end < std::ssize(text_) && isLetter(text_[end]);
    if (letterFollows && (!match.exact || isLower(text_[end])) && dialect_.hasLetters())
        return false;
    if (!dialect_.hasLetters())
        return match.exact ? match.size > 1 || !letterFollows : !letterFollows && !(at > 0 && isLetter(text_[at - 1]));
    const bool standard = match.token->name.empty();
    const bool hyphenated = before >= Gap::Hyphen && gapAt(end) >= Gap::Hyphen && match.size < std::ssize(text_);
    const std::string_view written = text_.substr(at, match.size);
    if (std::ranges::all_of(written, isUpper) || !match.exact)
        return hyphenated && match.size > 1 && (!standard || match.exact);
    return (match.size > 2 && !standard) || (before != Gap::None && !letterFollows && match.size > 2) || hyphenated;
}

Match TokenFinder::aminoAcid(Position at, std::optional<Position> end, int depth)
{
    Match best = longest(at, [&](const Match& match) {
        if (match.token->role != Role::Residue)
            return false;
        if (end)
            return at + match.size == *end;
        const bool letterFollows = at + match.size < std::ssize(text_) && isLetter(text_[at + match.size]);
        return depth > 0 ? match.exact || (!letterFollows && !isLetter(text_[at - 1])) : fitsAsAminoAcid(match, at);
    });
    const bool amongLetters = dialect_.hasLetters() && !end;
    for (const AminoAcidPrefix& prefix : best || depth > 1 ? std::span<const AminoAcidPrefix>() : aminoAcidPrefixes()) {
        if (!text_.substr(at).starts_with(prefix.text))
            continue;
        const Position rest = at + std::ssize(prefix.text);
        const bool small = prefix.text == "d" || prefix.text == "p";
        if (amongLetters && depth == 0 &&
            (prefix.kind == AminoAcidPrefix::Kind::L || (!small && gapAt(at - 1) == Gap::None)))
            continue;
        Match parent = aminoAcid(rest, end, depth + 1);
        const Token letter = plainAminoAcid(rest < std::ssize(text_) ? text_[rest] : '\0');
        const bool aloneAfterMark =
            end ? rest + 1 == *end && prefix.text != "D"
                : gapAt(at - 1) >= Gap::Hyphen && gapAt(rest + 1) >= Gap::Hyphen && isLower(prefix.text.back());
        if (!parent && isUpper(letter.symbol) && aloneAfterMark)
            parent = {.token = &letter, .size = 1};
        const auto token = parent ? withPrefix(prefix.kind, *parent.token) : std::nullopt;
        if (!token)
            continue;
        const bool doubtful = amongLetters && prefix.text == "D-" && !parent.token->name.empty();
        composed_ = *token;
        best = {.token = &composed_, .size = rest + parent.size - at, .exact = parent.exact, .doubtful = doubtful};
        // DNleG has aspartic acid.
        if (amongLetters && prefix.text == "D" && gapAt(at + best.size) == Gap::None)
            return {};
        break;
    }
    return best;
}

Match TokenFinder::at(Position at, bool front)
{
    const Match other = longest(at, [&](Match& match) {
        if (match.token->onEnd())
            return fitsAsGroup(match, at, front);
        return !dialect_.protein() && fitsAsBase(match);
    });
    const Match residue = dialect_.protein() ? aminoAcid(at, std::nullopt, 0) : Match();
    return residue && residue.size >= other.size ? residue : other;
}

Match TokenFinder::residue(Span span)
{
    if (dialect_.protein())
        return aminoAcid(span.begin, span.end, 0);
    return longest(span.begin, [&](const Match& match) {
        return match.size == span.size() && match.token->role == Role::Residue && (match.size > 2 || fitsAsBase(match));
    });
}

Match TokenFinder::group(Span span, std::initializer_list<Role> roles) const
{
    for (const Role role : roles) {
        if (const Match found = longest(
                span.begin, [&](const Match& match) { return match.size == span.size() && match.token->role == role; }))
            return found;
    }
    return {};
}

} // namespace st26
