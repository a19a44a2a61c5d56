#include "core/notation/legend.h"
#include "core/base/latin.h"
#include "core/base/strings.h"
#include "core/genetics/alphabet.h"
#include "core/io/decoding.h"
#include "core/vocabulary/features.h"
#include "core/vocabulary/table.h"
#include "core/xml/escaping.h"

namespace st26 {

namespace {

using Role = Token::Role;

constexpr std::string_view signature = "# ST26 Editor legend ";

/// By role: its word for nucleotides, and for peptides.
constexpr std::array<std::array<std::string_view, 2>, 6> roleWords{
    {{"", ""}, {"link", ""}, {"5'", "N-terminus"}, {"3'", "C-terminus"}, {"end", "end"}, {"", "side"}}};

std::string_view wordOf(Role role, bool protein)
{
    return roleWords[static_cast<std::size_t>(role)][protein ? 1 : 0];
}

/// A role that the words do not give is left as a residue with no symbol.
Token tokenOf(std::span<const std::string_view> words)
{
    Token token{std::string(words[0])};
    if (words.size() < 3 || (words[2] != "any" && words[2] != "DNA" && words[2] != "RNA" && words[2] != "AA"))
        return token;
    token.molecule = parseMoltype(words[2]);
    token.name = joined(words.subspan(3), " ");
    token.symbol = words[1].size() == 1 ? toUpper(words[1][0]) : '\0';
    for (const Role role : {Role::Link, Role::Front, Role::Back, Role::End, Role::Side}) {
        if (words[1] == wordOf(role, token.protein()))
            token.role = role;
    }
    return token;
}

bool isComplete(const Token& token)
{
    if (token.text.empty() || std::ranges::any_of(token.text, isSpace))
        return false;
    if (token.role == Role::Residue)
        return token.protein() ? isUpper(token.symbol) : baseMask(token.symbol) != 0;
    return !wordOf(token.role, token.protein()).empty() && (token.role != Role::Side || !token.name.empty());
}

/// One spelling may name a group on either end and on a side chain, and mean something else in peptides.
bool clash(const Token& a, const Token& b)
{
    const bool bothGroups = a.role > Role::Link && b.role > Role::Link;
    return a.text == b.text && a.protein() == b.protein() && (a.role == b.role || !bothGroups);
}

Legend compiledIn(std::string_view name)
{
    return Legend(resourceFile("notation/" + std::string(name) + ".legend"));
}

} // namespace

Feature featureOf(const Token& token)
{
    if (token.name.empty() || token.role > Role::Link)
        return {};
    if (token.role == Role::Link)
        return notedFeature("misc_feature", "", token.name);
    return token.protein() ? notedFeature("SITE", "", token.name) : modifiedBase("", token.name);
}

Legend::Legend(std::string_view text)
{
    std::string lines(text);
    normaliseLineEnds(lines);
    std::int64_t number = 0;
    for (const std::string_view line : split(lines, '\n')) {
        ++number;
        const std::string_view version = line.starts_with(signature) ? trim(line.substr(signature.size())) : "1";
        if (version != "1" && version != "2")
            throw Failure(Message::tr("The legend was written by a later version of ST26 Editor."));
        const std::string spaced = simplified(storable(withPlainPunctuation(line)));
        if (!spaced.empty() && !trim(line).starts_with("# "))
            add(tokenOf(split(spaced, ' ')), number);
    }
}

Legend::Legend(const std::vector<Token>& tokens)
{
    for (Token token : tokens) {
        token.text = trim(storable(withPlainPunctuation(token.text)));
        token.name = simplified(storable(withPlainPunctuation(token.name)));
        add(std::move(token), std::ssize(tokens_) + 1);
    }
}

void Legend::add(Token token, std::int64_t line)
{
    if (!isComplete(token))
        throw Failure(Message::tr("Line %1 of the legend needs a token without spaces, the residue or group that it "
                                  "stands for, and DNA, RNA, AA or \"any\".")
                          .with(line));
    std::vector<int>& alike = byFirst_[static_cast<unsigned char>(toLower(token.text[0]))];
    if (std::ranges::any_of(alike, [&](int other) { return clash(tokens_[other], token); }))
        throw Failure(Message::tr("Line %1 of the legend repeats the token \"%2\".").with(line, token.text));
    const auto shorter = [&](int other) { return tokens_[other].text.size() < token.text.size(); };
    alike.insert(std::ranges::find_if(alike, shorter), static_cast<int>(tokens_.size()));
    const bool redefinesLetter = token.text.size() == 1 && baseMask(token.text[0]) != 0;
    notation_ = notation_ || (!token.protein() && (redefinesLetter || token.role == Role::Link));
    features_.push_back(st26::featureOf(token));
    tokens_.push_back(std::move(token));
}

const std::vector<int>& Legend::startingWith(char c) const
{
    return byFirst_[static_cast<unsigned char>(toLower(c))];
}

std::string Legend::text() const
{
    const bool firstVersion = std::ranges::all_of(tokens_, [](const Token& token) {
        return !token.protein() && (token.role == Role::Residue || (token.role == Role::Link && !token.name.empty()));
    });
    std::string text = std::string(signature) + (firstVersion ? "1\n" : "2\n");
    for (const Token& token : tokens_) {
        const std::string kind = token.role != Role::Residue
                                     ? std::string(wordOf(token.role, token.protein()))
                                     : std::string(1, token.protein() ? token.symbol : toLower(token.symbol));
        // With a tab after it, the token "#" starts no comment.
        text += trim(token.text + '\t' + kind + '\t' +
                     std::string(token.molecule ? moltypeOf(*token.molecule) : "any") + '\t' + token.name);
        text += '\n';
    }
    return text;
}

Legend combined(const Legend& base, const Legend& more)
{
    std::vector<Token> tokens = more.tokens();
    std::ranges::copy_if(base.tokens(), std::back_inserter(tokens), [&](const Token& token) {
        return std::ranges::none_of(more.tokens(), [&](const Token& other) { return clash(token, other); });
    });
    return Legend(tokens);
}

const Legend* builtInNotation(std::string_view name)
{
    static const std::array legends{compiledIn(notationNames[0]), compiledIn(notationNames[1]),
                                    compiledIn(notationNames[2]), compiledIn(notationNames[3])};
    const auto index = std::ranges::find(notationNames, name) - notationNames.begin();
    return index == std::ssize(legends) ? nullptr : &legends[index];
}

const Legend& aminoAcidTokens()
{
    static const Legend legend = compiledIn("amino-acids");
    return legend;
}

const Legend& nucleotideTokens()
{
    static const Legend legend = compiledIn("nucleotides");
    return legend;
}

const Legend& idtTokens()
{
    static const Legend legend = compiledIn("idt");
    return legend;
}

const Legend& helmTokens()
{
    static const Legend legend = compiledIn("helm");
    return legend;
}

} // namespace st26
