#include "core/notation/layout.h"
#include "core/base/strings.h"
#include "core/notation/legend.h"
#include "core/notation/words.h"

namespace st26 {

namespace {

/// Where a number stands on its line.
struct Place {
    std::size_t line = 0;
    bool first = false;
    bool last = false;
    /// The line holds nothing but numbers.
    bool ruler = false;
};

std::vector<Place> placesOf(std::string_view text, std::span<const MarginNumber> numbers)
{
    std::vector<Place> places;
    Span line;
    Span filled;
    bool ruler = false;
    for (const MarginNumber& number : numbers) {
        if (number.text.begin >= line.end) {
            line = {static_cast<Position>(text.rfind('\n', number.text.begin) + 1),
                    static_cast<Position>(std::min(text.find('\n', number.text.begin), text.size()))};
            const std::string_view content = trim(text.substr(line.begin, line.size()));
            filled = {content.data() - text.data(), content.data() - text.data() + std::ssize(content)};
            ruler = std::ranges::all_of(content, [](char c) { return isDigit(c) || isSpace(c); });
        }
        places.push_back({static_cast<std::size_t>(line.begin), number.text.begin == filled.begin,
                          number.text.end == filled.end, ruler});
    }
    return places;
}

/// A ruler above or below the residues marks each fifth or tenth of them, all the way along.
bool isRuler(std::span<const MarginNumber> marks, Position length)
{
    if (marks.size() < 2)
        return false;
    marks = marks.subspan(marks[0].value == 1 ? 1 : 0);
    const Position step = marks[0].value;
    for (std::size_t i = 0; i < marks.size(); ++i) {
        if (marks[i].value != step * static_cast<Position>(i + 1))
            return false;
    }
    return (step == 5 || step == 10) && marks.back().value <= length && marks.back().value + step >= length;
}

bool isGroupName(std::string_view word, bool protein)
{
    const Legend& legend = protein ? aminoAcidTokens() : nucleotideTokens();
    return word.size() > 1 && std::ranges::any_of(legend.startingWith(word[0]), [&](int index) {
               return legend.tokens()[index].onEnd() && equalsIgnoringCase(legend.tokens()[index].text, word);
           });
}

/// All of one size, the last aside, which is no longer.
bool areEven(std::span<const Position> sizes)
{
    return sizes.size() > 1 && sizes.back() <= sizes.front() &&
           std::ranges::count(sizes.first(sizes.size() - 1), sizes.front()) + 1 == std::ssize(sizes);
}

} // namespace

const MarginNumber* firstUnproven(std::string_view text, std::span<const MarginNumber> numbers, Position length)
{
    if (numbers.empty())
        return nullptr;
    const std::vector<Place> places = placesOf(text, numbers);
    std::vector<MarginNumber> marks;
    for (std::size_t i = 0; i < numbers.size(); ++i) {
        if (places[i].ruler)
            marks.push_back(numbers[i]);
    }
    const bool ruled = isRuler(marks, length);
    const auto firstWrong = [&](Position offset) -> const MarginNumber* {
        for (std::size_t i = 0; i < numbers.size(); ++i) {
            const MarginNumber& number = numbers[i];
            const bool closes = number.value == number.count + offset && number.count > 0;
            const bool opens = number.value == number.count + offset + 1 && number.count < length;
            const bool right = places[i].first == places[i].last ? closes || opens : places[i].first ? opens : closes;
            if (!right && !(ruled && places[i].ruler))
                return &number;
        }
        return nullptr;
    };
    const MarginNumber* wrong = firstWrong(0);
    if (!wrong || places.front().line == places.back().line)
        return wrong;
    // An excerpt is numbered as the whole was.
    const MarginNumber* shifted = firstWrong(numbers[0].value - numbers[0].count - (places[0].first ? 1 : 0));
    return shifted ? std::max(wrong, shifted) : nullptr;
}

Labelling labellingOf(std::span<const AttachedNumber> numbers, bool protein)
{
    const auto all = [&](auto test) { return std::ranges::all_of(numbers, test); };
    const Position offset = numbers[0].value - numbers[0].written;
    const bool inStep = all([&](const AttachedNumber& number) { return number.value - number.written == offset; });
    const bool mayNumber = protein || all(&AttachedNumber::endsBlock);
    if (inStep && mayNumber && offset == 0)
        return numbers.size() > 1 ? Labelling::Proven : Labelling::Possible;
    if ((inStep && mayNumber && numbers.size() > 1) ||
        (all(&AttachedNumber::onPlaceholder) && (protein || numbers[0].value == 1)))
        return Labelling::Possible;
    return Labelling::No;
}

bool hyphensAreRegular(std::span<const LetterBlock> blocks)
{
    std::vector<Position> sizes;
    for (const LetterBlock& block : blocks) {
        if (block.hyphenated)
            sizes.push_back(block.code ? 1 : block.text.size());
    }
    return areEven(sizes) && (sizes.front() == 1 || sizes.size() > 2);
}

const LetterBlock* firstWord(std::string_view text, std::span<const LetterBlock> blocks, bool protein)
{
    constexpr Position longestWord = 14;
    std::optional<bool> regular;
    Position letters = 0;
    for (const LetterBlock& block : blocks)
        letters += block.text.size();
    const auto areRegular = [&] {
        std::vector<Position> sizes(blocks.size());
        std::ranges::transform(blocks, sizes.begin(), [](const LetterBlock& block) { return block.text.size(); });
        return areEven(sizes) && (sizes[0] == 3 || sizes[0] == 5 || sizes[0] == 10 || sizes[0] > longestWord);
    };
    const auto isEdge = [&](Position at) {
        return at < 0 || at >= std::ssize(text) || isSpace(text[at]) || text[at] == '-';
    };
    for (const LetterBlock& block : blocks) {
        const std::string_view word = text.substr(block.text.begin, block.text.size());
        if (block.code || word.size() < 2 || block.text.size() > longestWord || word == trim(text) ||
            !isEdge(block.text.begin - 1))
            continue;
        // PEG2 is a longer PEG.
        if (!isEdge(block.text.end)) {
            if (isDigit(text[block.text.end]) && isGroupName(word, protein))
                return &block;
            continue;
        }
        const bool listed = isLabelWord(word) || isGroupName(word, protein);
        if (!protein) {
            if (listed)
                return &block;
            continue;
        }
        // Any short word may occur by chance in a protein that is printed in blocks.
        regular = regular ? *regular : areRegular();
        const bool capitalised = word.size() > 2 && isUpper(word[0]) && std::ranges::all_of(word.substr(1), isLower);
        const bool english =
            word.size() > 4 && !block.hyphenated && block.text.size() < letters - 2 && readsLikeWord(word);
        if (capitalised || (listed && word.size() > 4) || (!*regular && (listed || english)))
            return &block;
    }
    return nullptr;
}

std::optional<Fault> faultOfBrackets(std::string_view text)
{
    std::array<Position, maxBracketDepth> open{};
    int depth = 0;
    for (Position at = 0; at < std::ssize(text); ++at) {
        if (opensBracket(text[at])) {
            if (depth == maxBracketDepth)
                return Fault{Fault::Kind::TooDeep, {at, at + 1}};
            open[depth++] = at;
        } else if (closesBracket(text[at])) {
            const char partner = text[at] == ')' ? '(' : text[at] == ']' ? '[' : '{';
            if (depth == 0 || text[open[--depth]] != partner)
                return Fault{Fault::Kind::Unpaired, {at, at + 1}};
        }
    }
    return depth == 0 ? std::nullopt : std::optional(Fault{Fault::Kind::Unpaired, {open[0], open[0] + 1}});
}

Position partnerOf(std::string_view text, Position open)
{
    for (Position depth = 0; open < std::ssize(text); ++open) {
        depth += opensBracket(text[open]) ? 1 : closesBracket(text[open]) ? -1 : 0;
        if (depth == 0)
            break;
    }
    return open;
}

} // namespace st26
