#include "core/vocabulary/spelling.h"
#include "core/base/strings.h"
#include <algorithm>

namespace st26 {

namespace {

std::vector<std::string> wordsOf(std::string_view text)
{
    std::vector<std::string> words(1);
    for (const char c : text) {
        if (isLetter(c) || isDigit(c))
            words.back() += toLower(c);
        else if (!words.back().empty())
            words.emplace_back();
    }
    if (words.back().empty())
        words.pop_back();
    return words;
}

bool isSlip(const std::string& typed, const std::string& meant)
{
    const auto exact = [](const std::string& word) {
        return word.size() < 4 || std::ranges::any_of(word, isDigit) || word.ends_with("rna") || word.ends_with("dna");
    };
    const bool swapped = std::ranges::is_permutation(typed, meant) && typed.size() > 3 && !exact(meant);
    // Four letters tell "site" from "size", and "exon" from "exo".
    const bool brief = std::max(typed.size(), meant.size()) < 5 && !swapped;
    const int limit = meant.size() < 8 ? 1 : 2;
    return typed == meant || (!exact(typed) && !exact(meant) && !brief && editDistance(typed, meant, limit) <= limit);
}

} // namespace

std::string_view misspeltName(std::string_view text, std::span<const std::string_view> names)
{
    const std::vector<std::string> typed = wordsOf(text);
    const auto joinedUp = [](const std::vector<std::string>& words) {
        return joined(std::vector<std::string_view>(words.begin(), words.end()), "");
    };
    std::vector<std::string_view> slips;
    for (const std::string_view name : names) {
        if (editDistance(text, name, 3) > 3)
            continue;
        const std::vector<std::string> meant = wordsOf(name);
        if (std::ranges::equal(typed, meant, isSlip) ||
            (joinedUp(typed) == joinedUp(meant) && std::ranges::none_of(name, isDigit)))
            slips.push_back(name);
    }
    return nearest(text, slips);
}

} // namespace st26
