#include "core/rules/families/residue_faults.h"
#include "core/base/strings.h"
#include "core/edit/readings.h"
#include "core/edit/residue_edits.h"
#include "core/genetics/alphabet.h"

namespace st26 {

namespace {

Fix::Action writing(const SequenceFacts& sequence, const Reading& reading)
{
    return [reading = std::make_shared<const Reading>(reading), counted = sequence.length](const FixSite& site) {
        respellAs(site.draft, site.at.sequence, *reading, counted);
    };
}

/// The first byte that is no symbol.
Span firstFault(const SequenceFacts& sequence, const std::string& text)
{
    const Position at =
        std::ranges::find_if_not(text, [&](char c) { return isSymbol(sequence.molecule, c); }) - text.begin();
    return {at, at + 1};
}

Finding& report(const SequenceFacts& sequence, Span at, Message message, Reporter& out)
{
    return out.error(sequence.at(Part::Residues), std::move(message)).cite(sequence.protein() ? "26" : "13").over(at);
}

/// The text has one letter for each residue, in the wrong case or with layout.
void reportForm(const SequenceFacts& sequence, const std::string& text, const Reading& reading, Reporter& out)
{
    const Span at = firstFault(sequence, text);
    const char found = text[at.begin];
    const bool uracil = !sequence.protein() && toLower(found) == 'u';
    Message message =
        Message::tr("The sequence holds more than residues, such as spaces or numbers, first at position %1.")
            .with(at.end);
    if (uracil)
        message =
            Message::tr("The sequence has \"u\", first at position %1. In ST.26 the uracil of RNA is written \"t\".")
                .with(at.end);
    else if (isLetter(found) && sequence.protein())
        message = Message::tr("Amino acids must be capital letters, but position %1 has \"%2\".").with(at.end, found);
    else if (isLetter(found))
        message = Message::tr("Nucleotides must be small letters, but position %1 has \"%2\".").with(at.end, found);
    // Locations that counted the layout would come to mean other residues.
    const bool layoutCounted = sequence.length != std::ssize(reading.residues) && sequence.features.size() > 1;
    Finding& finding = report(sequence, at, std::move(message), out);
    finding.fix(layoutCounted ? Grade::Review : Grade::Safe,
                uracil ? Message::tr("Write \"t\" for each \"u\"")
                       : Message::tr("Write the same residues as prescribed"),
                writing(sequence, reading));
    if (!isLetter(found))
        finding.cite("57");
}

void reportTerminator(const SequenceFacts& sequence, const std::string& text, const Reading& reading, Reporter& out)
{
    const auto first = static_cast<Position>(std::min(text.find_first_of("*."), text.size() - 1));
    const bool inner = contains(reading.residues, '*');
    Finding& finding =
        report(
            sequence, {first, first + 1},
            inner
                ? Message::tr("Position %1 has the terminator \"%2\". The parts on either side must be listed as "
                              "separate sequences.")
                      .with(first + 1, text[first])
                : Message::tr("The sequence ends in the terminator \"%1\", which must be left out.").with(text[first]),
            out)
            .cite("28");
    if (!inner) {
        finding.review(Message::tr("Remove the terminator"), writing(sequence, reading));
        return;
    }
    finding.review(Message::tr("Keep the first part, and append the others as new sequences"),
                   [write = writing(sequence, reading)](const FixSite& site) {
                       write(site);
                       splitAtTerminators(site.draft, site.at.sequence);
                   });
}

Message titleOf(const Reading& reading)
{
    return Message::tr("Write it as %1").with(summaryOf(reading));
}

void reportReading(const SequenceFacts& sequence, const std::string& text, const Reading& reading, Reporter& out)
{
    const std::size_t uracil = text.find_first_of("uU");
    if (text.find_first_of("*.") != std::string::npos && (reading.terminated || contains(reading.residues, '*'))) {
        reportTerminator(sequence, text, reading, out);
    } else if (reading.literal && !reading.terminated && reading.features.empty() &&
               reading.molecule == sequence.molecule) {
        reportForm(sequence, text, reading, out);
    } else if (reading.literal && sequence.molecule == Molecule::Dna && uracil != std::string::npos) {
        report(sequence, {static_cast<Position>(uracil), static_cast<Position>(uracil + 1)},
               Message::tr("This DNA has \"u\" at %n position(s), first at %1. Uracil in DNA is written \"t\" and "
                           "described as a modified base. If it is RNA, change its type.",
                           nullptr, std::ranges::count(lowered(text), 'u'))
                   .with(uracil + 1),
               out)
            .cite("19")
            .review(Message::tr("Write \"t\" and describe it as uracil"), writing(sequence, reading));
    } else {
        report(sequence, firstFault(sequence, text),
               Message::tr(
                   "The residues are written \"%1\". ST.26 has one symbol for each residue, and features for all else.")
                   .with(excerpt(text, 30)),
               out)
            .review(titleOf(reading), writing(sequence, reading));
    }
}

void reportChoice(const SequenceFacts& sequence, const std::string& text, Reporter& out)
{
    const std::vector<Alternative>& choice = sequence.written.choice;
    const bool mistyped =
        !sequence.protein() && choice[0].reading.molecule == Molecule::Protein && choice[0].reading.literal;
    Finding& finding = report(
        sequence, firstFault(sequence, text),
        mistyped ? Message::tr("The type is %1, but \"%2\" looks like amino acids. The type of a protein is AA.")
                       .with(moltypeOf(sequence.molecule), excerpt(text, 30))
                 : Message::tr(
                       "The residues \"%1\" are not the symbols of ST.26, and need your word on how to read them. %2")
                       .with(excerpt(text, 30), wordsOf(questionOf(choice[0].answers[0]))),
        out);
    // A length that is not just that of the text, and that only one reading has, speaks for that reading.
    const Position stated = parseCount(sequence.node->length.trimmed()).value_or(-1);
    const auto fits = [&](const Alternative& one) { return std::ssize(one.reading.residues) == stated; };
    finding.needsChoice = stated == std::ssize(text) || std::ranges::count_if(choice, fits) != 1;
    for (const bool fitting : {true, false}) {
        for (const Alternative& one : choice) {
            if ((finding.needsChoice || fits(one)) == fitting)
                finding.review(Message::tr("%1 %2", "two sentences").with(one.words(), titleOf(one.reading)),
                               writing(sequence, one.reading));
        }
    }
}

} // namespace

void checkResidueSymbols(const SequenceFacts& sequence, Reporter& out)
{
    if (!sequence.disclosed || sequence.census.clean)
        return;
    const std::string text = sequence.node->residues.str();
    if (trim(text).empty())
        reportForm(sequence, text, {sequence.molecule}, out);
    else if (const auto& refusal = sequence.written.refusal)
        report(sequence, refusal->at, refusal->message, out);
    else if (const auto& reading = sequence.written.reading)
        reportReading(sequence, text, *reading, out);
    else
        reportChoice(sequence, text, out);
}

} // namespace st26
