#include "core/notation/shorthands.h"
#include "core/base/strings.h"

namespace st26 {

namespace {

/// No synthetic oligonucleotide takes more text than this.
constexpr std::size_t longestShorthand = 4000;

/// Sugar marks and linkages, outside the names of end groups.
Position marksOf(std::string_view text, const Reading& reading)
{
    Position marks = 0;
    for (const Piece& piece : reading.pieces) {
        const std::string_view token = text.substr(piece.text.begin, piece.text.size());
        const bool isMark = piece.residues.empty() ? token.size() == 1 : token.size() > 1 && piece.feature >= 0;
        marks += isMark ? 1 : 0;
    }
    return marks;
}

bool isEvident(std::string_view text, const Candidate& candidate)
{
    const Position marks = marksOf(text, candidate.reading);
    const Position length = std::ssize(candidate.reading.residues);
    const bool uracil = candidate.letters.of("u") > 0;
    const bool varied = length >= 6 && candidate.letters.bases() >= 3;
    if (std::ranges::any_of(text, [](char c) { return isUpper(c) || c == '*' || c == '+'; }))
        return (varied && (marks > 0 || uracil)) || marks >= 3;
    // In small letters alone, s may be the symbol for c or g. Linkages are many, or guard the ends.
    const std::string_view all = trim(text);
    const bool guardsEnd = all.size() > 4 && (all[1] == 's' || all[all.size() - 2] == 's');
    return varied && marks > 0 && (uracil || (marks > 1 && (guardsEnd || marks * 4 >= length)));
}

} // namespace

Attempt attemptNotation(const PlainText& text, const Legend& notation, const Legend* own, const Context& context)
{
    return attempt(text, {Grammar::Shorthand, {own, &notation, &nucleotideTokens(), &idtTokens()}}, context);
}

Shorthands attemptShorthands(const PlainText& text, const Context& context)
{
    Shorthands all;
    const Legend* own = context.legend && !context.legend->isNotation() ? context.legend : nullptr;
    for (const Answer notation : {Answer::Prefix, Answer::Suffix, Answer::Lowercase, Answer::Ionis}) {
        if (text.view().size() > longestShorthand)
            break;
        Attempt one = attemptNotation(text, *builtInNotation(nameOf(notation)), own, context);
        if (one.fault && (!all.readings.fault || one.fault->at.begin > all.readings.fault->at.begin))
            all.readings.fault = one.fault;
        for (Candidate& candidate : one.candidates) {
            if (candidate.reading.features.empty())
                continue;
            all.evident = all.evident || isEvident(text.view(), candidate);
            candidate.taken.insert(candidate.taken.begin(), {notation});
            all.readings.candidates.push_back(std::move(candidate));
        }
    }
    return all;
}

} // namespace st26
