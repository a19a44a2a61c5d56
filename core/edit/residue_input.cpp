#include "core/edit/residue_input.h"

#include "core/base/strings.h"
#include "core/genetics/alphabet.h"

#include <QChar>

namespace st26 {
namespace {

/// ASCII for the spaces, dashes, primes and full-width forms that word processors put in.
std::string plainText(std::string_view text)
{
    std::string plain;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t start = at;
        const char32_t c = isAscii(text[at]) ? text[at++] : nextCodePoint(text, at);
        if (c < 0x80)
            plain += static_cast<char>(c);
        else if (c >= 0xFF01 && c <= 0xFF5E)
            plain += static_cast<char>(c - 0xFEE0);
        else if (QChar::isSpace(c) || c == 0xFEFF || c == 0x200B || c == 0xAD)
            plain += ' ';
        else if ((c >= 0x2010 && c <= 0x2015) || c == 0x2212)
            plain += '-';
        else if (c == 0x2018 || c == 0x2019 || c == 0x2032 || c == 0xB4)
            plain += '\'';
        else
            plain += text.substr(start, at - start);
    }
    return plain;
}

/// Takes the FASTA header and the end labels off the text.
std::string_view unwrap(std::string_view text, ResidueInput& input)
{
    text = trim(text);
    if (text.starts_with('>')) {
        const std::size_t end = std::min(text.find_first_of("\r\n"), text.size());
        input.header = trim(text.substr(1, end - 1));
        input.notes.push_back(Message::tr("The FASTA header \"%1\" was left out.").with(excerpt(input.header)));
        text = trim(text.substr(end));
    }
    if (text.starts_with("3'")) {
        input.refusal = Message::tr("The text runs from 3' to 5'. A listing needs it from 5' to 3' (¶11).");
        return {};
    }
    const std::size_t size = text.size();
    if (text.starts_with("5'")) {
        text = trim(text.substr(2));
        text.remove_prefix(text.starts_with('-') ? 1 : 0);
    }
    if (text.ends_with("3'")) {
        text = trim(text.substr(0, text.size() - 2));
        text.remove_suffix(text.ends_with('-') ? 1 : 0);
    }
    if (text.size() != size)
        input.notes.push_back(Message::tr("The labels 5' and 3' were left out."));
    return text;
}

Message refusalAt(std::string_view text, std::size_t at, Molecule molecule, std::size_t residues)
{
    std::size_t end = at;
    nextCodePoint(text, end);
    const std::string_view symbol = text.substr(at, end - at);
    if (symbol == ">")
        return Message::tr("The text holds more than one FASTA record.");
    if (molecule == Molecule::Protein)
        return Message::tr("\"%1\", at residue %2 of the text, is not an amino acid symbol.")
            .with(symbol, residues + 1);
    return Message::tr("\"%1\", at residue %2 of the text, is not a nucleotide symbol. If this is a protein, set the "
                       "type to AA first.")
        .with(symbol, residues + 1);
}

} // namespace

std::string bareResidues(std::string_view text, ResidueInput& input)
{
    return std::string(std::ranges::all_of(text, isAscii) ? unwrap(text, input) : unwrap(plainText(text), input));
}

bool isProse(std::string_view line)
{
    ResidueInput ignored;
    const std::string text = simplified(bareResidues(line.substr(0, 2000), ignored));
    if (fromThreeLetters(text))
        return false;
    if (!std::ranges::all_of(text, isAscii) || text.find_first_of(",:;!?\"=_") != std::string::npos)
        return true;
    // Residues come in blocks of one size and one case, the last aside.
    std::vector<std::string_view> words = split(text, ' ');
    std::erase_if(words, [](std::string_view word) { return std::ranges::none_of(word, isLetter); });
    if (words.empty() ||
        std::ranges::all_of(text, [](char c) { return !isLetter(c) || contains("acgtun", toLower(c)); }))
        return false;
    const bool capitalised =
        words[0].size() > 1 && isUpper(words[0][0]) && std::ranges::all_of(words[0].substr(1), isLower);
    return (capitalised && words[0].size() < 20 && words[0].size() > 3) || words.back().size() > words[0].size() + 1 ||
           std::any_of(words.begin(), words.end() - 1,
                       [&](std::string_view word) { return word.size() != words[0].size(); });
}

ResidueInput readResidues(std::string_view text, Molecule molecule, Reading reading)
{
    ResidueInput input;
    std::string body = bareResidues(text, input);
    const bool file = reading == Reading::File;
    const bool protein = molecule == Molecule::Protein;
    if (auto symbols = protein ? fromThreeLetters(body) : std::nullopt) {
        body = std::move(*symbols);
        input.notes.push_back(Message::tr("Three-letter amino acids were written with one letter."));
    }

    std::int64_t& recased = input.recased;
    std::int64_t layout = 0;
    std::int64_t uracils = 0;
    input.residues.reserve(body.size());
    for (std::size_t at = 0; at < body.size(); ++at) {
        char symbol = protein ? toUpper(body[at]) : toLower(body[at]);
        recased += symbol != body[at] ? 1 : 0;
        if (isSpace(symbol) || isDigit(symbol)) {
            layout += file && isSpace(symbol) ? 0 : 1;
            continue;
        }
        if (!protein && symbol == (molecule == Molecule::Dna ? 'u' : 't'))
            input.unusual.push_back(std::ssize(input.residues));
        if (!protein && symbol == 'u') {
            symbol = 't';
            ++uracils;
        }
        if (!isSymbol(molecule, symbol) && !(protein && symbol == '*') && !(file && contains("*-.", symbol)))
            return {.refusal = refusalAt(body, at, molecule, input.residues.size())};
        input.residues += symbol;
    }

    if (input.residues.ends_with('*')) {
        input.residues.erase(input.residues.find_last_not_of('*') + 1);
        input.notes.push_back(Message::tr("The final * was left out."));
    }
    if (uracils == 0)
        input.unusual.clear();
    if (molecule == Molecule::Rna && !input.unusual.empty())
        input.notes.push_back(
            Message::tr("%n t in RNA described as thymine (¶19).", nullptr, std::ssize(input.unusual)));
    if (recased > 0 && !file)
        input.notes.push_back(protein ? Message::tr("%n letter(s) changed to upper case.", nullptr, recased)
                                      : Message::tr("%n letter(s) changed to lower case.", nullptr, recased));
    if (layout > 0)
        input.notes.push_back(Message::tr("Spaces, line breaks and numbers were left out."));
    if (uracils > 0)
        input.notes.push_back(molecule == Molecule::Dna
                                  ? Message::tr("%n u written as t and described as uracil (¶19).", nullptr, uracils)
                                  : Message::tr("%n u written as t (¶14).", nullptr, uracils));
    return input;
}

Molecule guessMolecule(std::string_view text)
{
    ResidueInput ignored;
    const std::string body = bareResidues(text.substr(0, 1 << 16), ignored);
    if (fromThreeLetters(body))
        return Molecule::Protein;
    std::string letters = lowered(body);
    std::erase_if(letters, [](char c) { return !isLetter(c); });
    // Most amino acid symbols are also ambiguity symbols, which real nucleotide sequences have few of.
    const auto definite = std::ranges::count_if(letters, [](char c) { return contains("acgtun", c); });
    if (letters.find_first_of("efjlopqz") != std::string::npos || definite * 10 < std::ssize(letters) * 6)
        return Molecule::Protein;
    return std::ranges::count(letters, 'u') > std::ranges::count(letters, 't') ? Molecule::Rna : Molecule::Dna;
}

} // namespace st26
