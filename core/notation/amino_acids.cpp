#include "core/notation/amino_acids.h"
#include "core/base/strings.h"
#include "core/genetics/alphabet.h"
#include "core/notation/layout.h"

namespace st26 {

namespace {

using enum AminoAcidPrefix::Kind;

bool isAchiral(const Token& aminoAcid)
{
    constexpr std::array<std::string_view, 4> names{"Aib", "bAla", "Acp", "4Abu"};
    return aminoAcid.symbol == 'G' || std::ranges::count(names, aminoAcid.name) > 0;
}

/// Its abbreviation, if table 4 has one (¶30).
std::string abbreviated(const std::string& name)
{
    for (const Term& term : modifiedAminoAcids()) {
        if (equalsIgnoringCase(term.name.substr(0, term.name.find(", ")), name))
            return std::string(term.code);
    }
    return name;
}

bool isKnownWord(std::string_view word)
{
    constexpr std::array<std::string_view, 8> parts{"D", "L", "d", "c", "NH", "NMe", "Me", "cyclo"};
    const Legend& legend = aminoAcidTokens();
    return std::ranges::count(parts, word) > 0 || std::ranges::any_of(legend.startingWith(word[0]), [&](int index) {
               return equalsIgnoringCase(legend.tokens()[index].text, word);
           });
}

} // namespace

std::span<const AminoAcidPrefix> aminoAcidPrefixes()
{
    static constexpr auto prefixes = std::to_array<AminoAcidPrefix>({
        {"alpha-Me-", AlphaMethyl},
        {"(N-Me)", NMethyl},
        {"α-Me-", AlphaMethyl},
        {"(NMe)", NMethyl},
        {"N-Me-", NMethyl},
        {"α-Me", AlphaMethyl},
        {"αMe-", AlphaMethyl},
        {"(D)-", D},
        {"(L)-", L},
        {"N-Me", NMethyl},
        {"NMe-", NMethyl},
        {"αMe", AlphaMethyl},
        {"aMe", AlphaMethyl},
        {"NMe", NMethyl},
        {"(D)", D},
        {"(d)", D},
        {"(L)", L},
        {"Me", NMethyl},
        {"me", NMethyl},
        {"D-", D},
        {"d-", D},
        {"L-", L},
        {"D", D},
        {"d", D},
        {"p", Phospho},
    });
    return prefixes;
}

Token plainAminoAcid(char symbol)
{
    return {.symbol = symbol, .molecule = Molecule::Protein};
}

std::string fullNameOf(const Token& aminoAcid)
{
    const Term* term = findTerm(modifiedAminoAcids(), aminoAcid.name);
    if (!term && !aminoAcid.name.empty())
        return aminoAcid.name;
    std::string name(term ? term->name.substr(0, term->name.find(", ")) : aminoAcidName(aminoAcid.symbol));
    for (std::size_t i = 0; i + 1 < name.size(); ++i)
        name[i] = isLower(name[i + 1]) ? toLower(name[i]) : name[i];
    return name;
}

std::optional<Token> withPrefix(AminoAcidPrefix::Kind prefix, const Token& parent)
{
    Token token = parent;
    const std::string name = fullNameOf(parent);
    const bool chiral = !isAchiral(parent) && !contains(name, "D-");
    if (name.empty() || ((prefix == D || prefix == L) && !chiral))
        return std::nullopt;
    const std::string joint = isLower(name[0]) && !contains(name, '-') ? "" : "-";
    if (prefix == Phospho && (!parent.name.empty() || !contains("STY", parent.symbol)))
        return std::nullopt;
    if (prefix != L)
        token.name = abbreviated(prefix == D         ? "D-" + name
                                 : prefix == NMethyl ? "N-methyl" + joint + name
                                 : prefix == Phospho ? "phospho" + name
                                                     : "alpha-methyl" + joint + name);
    return token;
}

bool isThreeLetterText(std::string_view text)
{
    text = trim(text.substr(0, 4000));
    // D-Ala and the codes of [Thr/Ser] are also found among single letters.
    Position shared = 0;
    Position codes = 0;
    Position letters = 0;
    const auto countCode = [&](std::size_t at) {
        const std::string_view before = text.substr(0, at);
        const bool prefixed = std::ranges::any_of(aminoAcidPrefixes(), [&](const AminoAcidPrefix& prefix) {
            return prefix.kind != L && before.ends_with(prefix.text) && prefix.text != "p";
        });
        ++(prefixed || before.ends_with('/') || text.substr(at + 3).starts_with('/') ? shared : codes);
    };
    for (std::size_t at = 0, end = 0; at < text.size(); at = ++end) {
        while (end < text.size() && isLetter(text[end]))
            ++end;
        const std::string_view word = text.substr(at, end - at);
        const bool remark = at > 0 && opensBracket(text[at - 1]) && std::ranges::all_of(word, isLower);
        if (word.size() == 3 && aminoAcidOf(word) != '\0' && (word != text || (isUpper(word[0]) && isLower(word[1])))) {
            countCode(at);
            continue;
        }
        for (std::size_t i = remark || word.empty() || isKnownWord(word) ? word.size() : 0; i < word.size(); ++i) {
            const bool shaped = i + 2 < word.size() && isUpper(word[i]) && isLower(word[i + 1]) && isLower(word[i + 2]);
            if (shaped && aminoAcidOf(word.substr(i, 3)) != '\0')
                countCode(at + i);
            letters += shaped ? 0 : 1;
            i += shaped ? 2 : 0;
        }
    }
    return letters == 0 ? codes + shared > 0 : codes > 1 && codes * 3 >= letters;
}

bool isRunOfCodes(std::string_view text)
{
    text = trim(text);
    for (std::size_t at = 0; at < text.size(); at += 3) {
        if (!isLetter(aminoAcidOf(text.substr(at, 3))))
            return false;
    }
    return text.size() >= 9 && (std::ranges::all_of(text, isUpper) || std::ranges::all_of(text, isLower));
}

} // namespace st26
