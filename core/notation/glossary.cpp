#include "core/notation/glossary.h"
#include "core/base/strings.h"

namespace st26 {

std::string meaningOf(const Feature& feature)
{
    const std::string_view note = feature.valueOf("note");
    const Term* term = note.empty() ? findTerm(modifiedNucleotides(), feature.valueOf("mod_base"))
                                    : findTerm(modifiedAminoAcids(), note);
    return std::string(term ? term->name : note);
}

void Glossary::add(std::string_view text, const Reading& reading)
{
    constexpr std::size_t mostTokens = 300;
    constexpr Position longestToken = 30;
    for (const Piece& piece : reading.pieces) {
        const std::string_view token = text.substr(piece.text.begin, piece.text.size());
        if (piece.feature < 0 || piece.text.size() > longestToken || meanings.size() >= mostTokens ||
            meanings.contains(token))
            continue;
        if (sample.empty())
            sample = text.substr(0, 2000);
        const std::string meaning = meaningOf(reading.features[piece.feature]);
        meanings.emplace(token, piece.residues.size() == 1
                                    ? Message::tr("%1, written %2", "modified residue and its symbol")
                                          .with(meaning, reading.residues[piece.residues.begin])
                                    : Message::verbatim(meaning));
    }
}

void Glossary::add(const Glossary& others)
{
    meanings.insert(others.meanings.begin(), others.meanings.end());
    sample = sample.empty() ? others.sample : sample;
}

} // namespace st26
