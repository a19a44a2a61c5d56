#include "core/import/legend.h"
#include "core/base/latin.h"
#include "core/base/strings.h"
#include "core/edit/annotation.h"
#include "core/edit/residue_input.h"
#include "core/genetics/alphabet.h"
#include "core/io/decoding.h"
#include "core/location/location.h"
#include "core/xml/escaping.h"

namespace st26 {

namespace {

constexpr std::string_view signature = "# ST26 Editor legend ";

std::string nucleosideOf(char base)
{
    constexpr std::array<std::string_view, 5> names{"adenosine", "cytidine", "guanosine", "uridine",
                                                    "-5-methyluridine"};
    return std::string(names[std::string_view("acgut").find(base)]);
}

/// By the letter that the notations share.
std::string modificationOf(char sign, char base)
{
    switch (sign) {
    case 'm':
        return "2'-O-methyl" + nucleosideOf(base);
    case 'f':
        return "2'-deoxy-2'-fluoro" + nucleosideOf(base);
    case 'e':
        return "2'-O-methoxyethyl" + nucleosideOf(base);
    case '+':
        return "locked nucleic acid (LNA) " + (base == 't' ? "thymidine" : nucleosideOf(base));
    default:
        return {};
    }
}

} // namespace

std::string builtInLegend(std::string_view name)
{
    if (std::ranges::count(notationNames, name) == 0)
        return {};
    std::string text = withLegendSignature("# token, base (or link), sugar (DNA, RNA or any), modification\n");
    const auto add = [&](std::string token, char base, char sign) {
        token.resize(4, ' ');
        text += std::string(trim(token + base +
                                 (sign == 'd'   ? "    DNA  "
                                  : sign == '?' ? "    any  "
                                                : "    RNA  ") +
                                 modificationOf(sign, base))) +
                '\n';
    };
    for (const char base : std::string_view("acgut")) {
        const std::string upper(1, toUpper(base));
        if (name == "lowercase") {
            add(upper, base, 'r');
            add({base}, base, 'm');
            add(upper + 'f', base, 'f');
            add('d' + upper, base, 'd');
            continue;
        }
        add(upper, base, name == "suffix" && base != 't' ? 'r' : '?');
        for (const char sign : std::string_view(name == "prefix" ? "mfe+rd" : "mfed"))
            add(name == "prefix" ? sign + upper : upper + sign, base, sign);
    }
    return text + (name == "prefix" ? '*' : 's') + "   link any  phosphorothioate linkage\n";
}

Legend::Legend(std::string_view text)
{
    std::string lines(text);
    normaliseLineEnds(lines);
    Line number = 0;
    for (const std::string_view line : split(lines, '\n')) {
        ++number;
        if (line.starts_with(signature) && trim(line.substr(signature.size())) != "1")
            throw Failure(Message::tr("The legend was written by a later version of ST26 Editor."));
        if (!trim(line).empty() && !trim(line).starts_with("# "))
            add(line, number);
    }
    for (std::vector<Token>& tokens : tokens_)
        std::ranges::stable_sort(tokens, std::greater(), [](const Token& token) { return token.text.size(); });
}

void Legend::add(std::string_view line, Line number)
{
    const std::string spaced = simplified(storable(withPlainPunctuation(line)));
    const auto words = split(spaced, ' ');
    const std::string modification = words.size() > 3 ? joined(std::span(words).subspan(3), " ") : "";
    const bool link = words.size() > 3 && words[1] == "link";
    if (words.size() < 3 || !(link || (words[1].size() == 1 && baseMask(words[1][0]) != 0)) ||
        !(words[2] == "DNA" || words[2] == "RNA" || words[2] == "any"))
        throw Failure(Message::tr("Line %1 of the legend must have a token, a base or \"link\", then DNA, RNA or "
                                  "\"any\", then any modification.")
                          .with(number));
    std::vector<Token>& tokens = tokens_[static_cast<unsigned char>(words[0][0])];
    if (std::ranges::count(tokens, words[0], &Token::text) > 0)
        throw Failure(Message::tr("Line %1 of the legend repeats the token \"%2\".").with(number, words[0]));
    const Feature feature = link                   ? notedFeature("misc_feature", "", modification)
                            : modification.empty() ? Feature()
                                                   : modifiedBase("", modification);
    tokens.push_back({std::string(words[0]), link ? '\0' : toLower(words[1][0]), parseMoltype(words[2]), feature});
}

/// U and T tell; else the bases are of the kind that the notation did not trouble to mark.
Molecule Legend::openSugarOf(std::span<const Token* const> tokens)
{
    const auto has = [&](auto test) { return std::ranges::any_of(tokens, test); };
    if (has([](const Token* token) { return !token->sugar && token->base == 'u'; }))
        return Molecule::Rna;
    if (has([](const Token* token) { return !token->sugar && token->base == 't'; }))
        return Molecule::Dna;
    return has([](const Token* token) { return token->sugar == Molecule::Dna; }) ? Molecule::Rna : Molecule::Dna;
}

Sequence Legend::sequenceOf(std::span<const Token* const> tokens, Molecule open, std::string_view organism)
{
    std::string residues;
    std::vector<Feature> features;
    std::vector<std::pair<Span, Molecule>> segments;
    for (const Token* token : tokens) {
        const Position at = std::ssize(residues);
        if (token->base == '\0') {
            features.emplace_back(token->feature).location = std::to_string(at) + '^' + std::to_string(at + 1);
            continue;
        }
        const Molecule sugar = token->sugar.value_or(open);
        residues += token->base == 'u' ? 't' : token->base;
        if (token->feature.key.present())
            features.emplace_back(token->feature).location = std::to_string(at + 1);
        else if (token->base == (sugar == Molecule::Dna ? 'u' : 't'))
            features.push_back(modifiedBase(std::to_string(at + 1), token->base == 'u' ? "uracil" : "thymine"));
        if (segments.empty() || segments.back().second != sugar)
            segments.emplace_back(Span{at, at}, sugar);
        ++segments.back().first.end;
    }
    const bool hybrid = segments.size() > 1;
    Sequence sequence =
        newSequence(hybrid ? Molecule::Dna : segments[0].second, residues, hybrid ? syntheticConstruct : organism);
    for (std::size_t i = 0; hybrid && i < segments.size(); ++i)
        sequence.features.push_back(
            notedFeature("misc_feature", locationOf(segments[i].first), moltypeOf(segments[i].second)));
    sequence.features.insert(sequence.features.end(), std::move_iterator(features.begin()),
                             std::move_iterator(features.end()));
    return sequence;
}

Oligo Legend::read(std::string_view text, std::optional<Molecule> molecule, std::string_view organism) const
{
    ResidueInput ends;
    const std::string body = bareResidues(text, ends);
    if (!ends.refusal.empty() || body.empty())
        return {std::nullopt, ends.refusal.empty() ? Message::tr("The record has no residues.") : ends.refusal};
    std::vector<const Token*> tokens;
    for (std::string_view rest = body; !(rest = trim(rest)).empty(); rest.remove_prefix(tokens.back()->text.size())) {
        const std::vector<Token>& candidates = tokens_[static_cast<unsigned char>(rest[0])];
        const auto token =
            std::ranges::find_if(candidates, [&](const Token& known) { return rest.starts_with(known.text); });
        const auto position = rest.data() - body.data() + 1;
        if (token == candidates.end())
            return {std::nullopt, Message::tr("The notation has no token for \"%1\", at position %2 of the text.")
                                      .with(excerpt(rest, 8), position)};
        if (token->base == '\0' && (tokens.empty() || tokens.back()->base == '\0' || rest == token->text))
            return {std::nullopt,
                    Message::tr("The linkage at position %1 of the text does not stand between two residues.")
                        .with(position)};
        tokens.push_back(&*token);
    }
    const Molecule open = molecule && molecule != Molecule::Protein ? *molecule : openSugarOf(tokens);
    Oligo oligo{sequenceOf(tokens, open, organism)};
    if (open != molecule &&
        std::ranges::any_of(tokens, [](const Token* token) { return token->base != '\0' && !token->sugar; }))
        oligo.assumptions.push_back(
            Message::tr("Bases that the notation does not mark are taken as %1.").with(moltypeOf(open)));
    if (oligo.sequence->organism() != organism)
        oligo.assumptions.push_back(
            Message::tr("It has DNA and RNA segments, and so is DNA and a synthetic construct (¶55)."));
    else if (molecule && molecule != moleculeOf(*oligo.sequence))
        oligo.assumptions.push_back(Message::tr("The notation makes it %1, not %2.")
                                        .with(oligo.sequence->moltype.view(), moltypeOf(*molecule)));
    return oligo;
}

std::string withLegendSignature(const std::string& text)
{
    return text.starts_with(signature) ? text : std::string(signature).append("1\n").append(text);
}

} // namespace st26
