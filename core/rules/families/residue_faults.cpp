#include "core/rules/families/residue_faults.h"

#include "core/base/strings.h"
#include "core/edit/residue_edits.h"

namespace st26 {
namespace {

enum class Fault : std::uint8_t { None, Layout, Case, Uracil, Terminator, Unknown };

Fault faultOf(char c, Molecule molecule)
{
    const bool protein = molecule == Molecule::Protein;
    if (isSymbol(molecule, c))
        return Fault::None;
    if (isSpace(c) || isDigit(c))
        return Fault::Layout;
    if (!protein && toLower(c) == 'u')
        return Fault::Uracil;
    if (isSymbol(molecule, protein ? toUpper(c) : toLower(c)))
        return Fault::Case;
    return protein && (c == '*' || c == '.') ? Fault::Terminator : Fault::Unknown;
}

struct Tally {
    Position count = 0;
    Position first = 0;

    Span span() const { return {first, first + 1}; }
};

/// Writes residues that the length and the locations already count correctly, if `counted` is how many they take there
/// to be.
void respell(const FixSite& site, std::string_view text, Position counted)
{
    Draft& draft = site.draft;
    const int index = site.at.sequence;
    respellResidues(draft, index, text);
    if (counted == std::ssize(text))
        return;
    if (parseCount(draft.sequence(index).length.trimmed()) == counted)
        draft.set({Part::Length, index}, std::to_string(text.size()));
    const int source = draft.sequence(index).source();
    if (source >= 0 && draft.sequence(index).features[source].location.trimmed() == locationOf({0, counted}))
        draft.set({Part::Location, index, source}, locationOf({0, std::ssize(text)}));
}

std::string residuesAt(const FixSite& site)
{
    return site.draft.sequence(site.at.sequence).residues.str();
}

std::string tidied(std::string text, Molecule molecule)
{
    std::erase_if(text, [&](char c) { return faultOf(c, molecule) == Fault::Layout; });
    for (char& c : text) {
        c = molecule == Molecule::Protein ? toUpper(c) : toLower(c);
        c = molecule == Molecule::Rna && c == 'u' ? 't' : c;
    }
    return text;
}

void writeUracils(const FixSite& site, Position counted)
{
    std::string text = tidied(residuesAt(site), Molecule::Dna);
    std::vector<Position> uracils;
    for (std::size_t at = text.find('u'); at != std::string::npos; at = text.find('u', at)) {
        text[at] = 't';
        uracils.push_back(static_cast<Position>(at));
    }
    respell(site, text, counted);
    annotateUnusualBases(site.draft, site.at.sequence, uracils);
}

/// Removing layout is safe only if no location may have counted it, and the letters are surely what they seem.
Grade gradeOfTidying(const SequenceFacts& sequence, const std::string& text)
{
    const bool layoutCounted =
        sequence.census.layout > 0 && sequence.length == std::ssize(text) && sequence.features.size() > 1;
    const bool nucleotides =
        sequence.protein() && text.find_first_not_of("acgtun \t\r\n0123456789") == std::string::npos;
    // Digits amid the letters may be counts or modifications ("m5c", "(GS)4"), and not numbering.
    bool digitsInside = false;
    for (std::size_t i = 1; i + 1 < text.size() && !digitsInside; ++i) {
        const std::size_t next =
            isLetter(text[i - 1]) && isDigit(text[i]) ? text.find_first_not_of("0123456789", i) : std::string::npos;
        digitsInside = next != std::string::npos && isLetter(text[next]);
    }
    return layoutCounted || nucleotides || digitsInside ? Grade::Review : Grade::Safe;
}

void reportForm(const SequenceFacts& sequence, const std::string& text, const Tally& tally, Reporter& out)
{
    const Fault fault = faultOf(text[tally.first], sequence.molecule);
    const bool protein = sequence.protein();
    Message message =
        Message::tr(
            "The sequence holds spaces, line breaks or digits, first at position %1. It must hold residues only.")
            .with(tally.first + 1);
    if (fault == Fault::Uracil)
        message =
            Message::tr("The sequence has \"u\", first at position %1. In ST.26 the uracil of RNA is written \"t\".")
                .with(tally.first + 1);
    else if (fault == Fault::Case && protein)
        message = Message::tr("Amino acids must be capital letters, but position %1 has \"%2\".")
                      .with(tally.first + 1, text[tally.first]);
    else if (fault == Fault::Case)
        message = Message::tr("Nucleotides must be small letters, but position %1 has \"%2\".")
                      .with(tally.first + 1, text[tally.first]);
    out.error(sequence.at(Part::Residues), std::move(message))
        .cite(fault == Fault::Layout ? "57"
              : protein              ? "26"
                                     : "13")
        .over(tally.span())
        .fix(gradeOfTidying(sequence, text),
             fault == Fault::Uracil ? Message::tr("Write \"t\" for each \"u\"")
                                    : Message::tr("Write the same residues as prescribed"),
             [molecule = sequence.molecule, counted = sequence.length](const FixSite& site) {
                 respell(site, tidied(residuesAt(site), molecule), counted);
             });
}

void reportTerminator(const SequenceFacts& sequence, const std::string& text, const Tally& tally, Reporter& out)
{
    const bool final = text.find_first_not_of("*. \t\r\n", tally.first) == std::string::npos;
    Finding& finding =
        out.error(sequence.at(Part::Residues),
                  final ? Message::tr("The protein ends in the terminator \"%1\", which must be left out.")
                              .with(text[tally.first])
                        : Message::tr("Position %1 has the terminator \"%2\". The parts on either side must be listed "
                                      "as separate sequences.")
                              .with(tally.first + 1, text[tally.first]))
            .cite("28")
            .over(tally.span());
    if (final)
        finding.review(Message::tr("Remove the terminator"),
                       [end = tally.first, counted = sequence.length](const FixSite& site) {
                           respell(site, residuesAt(site).substr(0, end), counted);
                       });
    else
        finding.review(Message::tr("Keep the first part, and append the others as new sequences"),
                       [](const FixSite& site) { splitAtTerminators(site.draft, site.at.sequence); });
}

} // namespace

void checkResidueSymbols(const SequenceFacts& sequence, Reporter& out)
{
    if (!sequence.disclosed || sequence.census.clean)
        return;
    const std::string text = sequence.node->residues.str();
    const Address at = sequence.at(Part::Residues);
    const Position counted = sequence.length;
    if (const auto spelt = sequence.protein() ? fromThreeLetters(text) : std::nullopt) {
        out.error(at, Message::tr("The protein is written with three letters for each amino acid (\"%1\"). One capital "
                                  "letter each is required.")
                          .with(excerpt(text, 20)))
            .cite("26")
            .review(Message::tr("Write one letter for each amino acid"),
                    [letters = Text(*spelt), counted](const FixSite& site) { respell(site, letters.view(), counted); });
        return;
    }

    std::array<Tally, 6> tallies;
    const auto tallyOf = [&](Fault fault) -> Tally& { return tallies[static_cast<std::size_t>(fault)]; };
    for (Position i = 0; i < std::ssize(text); ++i) {
        Fault fault = faultOf(text[i], sequence.molecule);
        if (fault == Fault::Layout || (fault == Fault::Uracil && sequence.molecule == Molecule::Rna))
            fault = Fault::Case;
        if (tallyOf(fault).count++ == 0)
            tallyOf(fault).first = i;
    }
    if (const Tally& tally = tallyOf(Fault::Unknown); tally.count > 0) {
        auto offset = static_cast<std::size_t>(tally.first);
        const std::string symbol = toUtf8(nextCodePoint(text, offset));
        out.error(at, sequence.protein()
                          ? Message::tr("\"%1\" at position %2 is not an amino acid. Use the capital letters A to Z.")
                                .with(symbol, tally.first + 1)
                          : Message::tr("\"%1\" at position %2 is not a nucleotide. Use a, c, g, t, or one of m, r, w, "
                                        "s, y, k, v, h, d, b, n.")
                                .with(symbol, tally.first + 1))
            .cite(sequence.protein() ? "26" : "13")
            .over(tally.span());
    }
    if (const Tally& tally = tallyOf(Fault::Terminator); tally.count > 0)
        reportTerminator(sequence, text, tally, out);
    if (const Tally& tally = tallyOf(Fault::Uracil); tally.count > 0) {
        out.error(at, Message::tr("This DNA has \"u\" at %n position(s), first at %1. Uracil in DNA is written \"t\" "
                                  "and described as a modified base. If it is RNA, change its type.",
                                  nullptr, tally.count)
                          .with(tally.first + 1))
            .cite("19")
            .over(tally.span())
            .review(Message::tr("Write \"t\" and describe it as uracil"),
                    [counted](const FixSite& site) { writeUracils(site, counted); });
    }
    // Beside letters that are not symbols, case and digits may mean something, as in "mA*mC".
    if (const Tally& tally = tallyOf(Fault::Case); tally.count > 0 && tallyOf(Fault::Unknown).count == 0)
        reportForm(sequence, text, tally, out);
}

} // namespace st26
