#include "core/notation/reading.h"
#include "core/base/strings.h"

namespace st26 {

namespace {

struct AnswerFacts {
    Question question;
    std::string_view name;
    Message words;
};

/// In the order of Answer.
const std::vector<AnswerFacts>& answerFacts()
{
    using enum Question;
    static const std::vector<AnswerFacts> facts{
        {Type, "DNA", Message::tr("It is DNA.")},
        {Type, "RNA", Message::tr("It is RNA.")},
        {Type, "AA", Message::tr("It is a peptide or protein.")},
        {Notation, "prefix", Message::tr("A mark before a base gives its sugar, as in mA*fG.")},
        {Notation, "suffix", Message::tr("A mark after a base gives its sugar, as in AmsGf.")},
        {Notation, "lowercase", Message::tr("Small letters are 2'-O-methyl bases, as in asGf.")},
        {Notation, "ionis", Message::tr("Each base is followed by its sugar and its linkage, as in mCes Ads.")},
        {Notation, "plain", Message::tr("The letter case of the bases means nothing.")},
        {Case, "d-amino", Message::tr("Small letters are D-amino acids.")},
        {Case, "marks", Message::tr("A small d marks a D-amino acid, and a small p a phosphate.")},
        {Case, "plain", Message::tr("The letter case of the amino acids means nothing.")},
        {Digits, "counts", Message::tr("A number says how often the residue before it occurs.")},
        {Digits, "numbering", Message::tr("A number only labels the residue before it.")},
        {GluedEnd, "end-groups", Message::tr("The letters at the end name a chemical group.")},
        {GluedEnd, "end-residues", Message::tr("The letters at the end are residues.")},
        {FirstH, "free-amine", Message::tr("The first H is the free amino end.")},
        {FirstH, "histidine", Message::tr("The first H is histidine.")},
        {Hyphens, "joined", Message::tr("The hyphens only join parts, which are all residues.")},
        {Hyphens, "gaps", Message::tr("The hyphens are gaps.")},
        {Deoxy, "deoxy", Message::tr("The letter d or r before a base marks it as DNA or RNA.")},
        {Deoxy, "degenerate", Message::tr("The letter d is a base that may be a, g or t.")},
        {Thymine, "thymine", Message::tr("Each t is thymine in RNA.")},
        {Thymine, "dna-segment", Message::tr("Each t is DNA, and the rest is RNA.")},
        {Thymine, "uracil", Message::tr("Both u and t stand for uracil.")},
        {Codes, "three-letter", Message::tr("Each three letters are one amino acid.")},
        {Codes, "one-letter", Message::tr("Each letter is one amino acid.")},
    };
    return facts;
}

} // namespace

Question questionOf(Answer answer)
{
    return answerFacts()[static_cast<std::size_t>(answer)].question;
}

Message wordsOf(Answer answer)
{
    return answerFacts()[static_cast<std::size_t>(answer)].words;
}

std::string_view nameOf(Answer answer)
{
    return answerFacts()[static_cast<std::size_t>(answer)].name;
}

std::vector<Answer> answersNamed(std::string_view name)
{
    std::vector<Answer> answers;
    for (std::size_t i = 0; i < answerFacts().size(); ++i) {
        if (answerFacts()[i].name == name && answerFacts()[i].question != Question::Type)
            answers.push_back(static_cast<Answer>(i));
    }
    return answers;
}

Answer answerFor(Molecule molecule)
{
    return molecule == Molecule::Dna ? Answer::Dna : molecule == Molecule::Rna ? Answer::Rna : Answer::Protein;
}

Message wordsOf(Question question)
{
    switch (question) {
    case Question::Type:
        return Message::tr("What type of molecule is it?");
    case Question::Notation:
        return Message::tr("Which notation are the bases written in?");
    case Question::Case:
        return Message::tr("What do the small letters among the amino acids mean?");
    case Question::Digits:
        return Message::tr("What does a number after a residue mean?");
    case Question::GluedEnd:
        return Message::tr("Are the letters at the end residues?");
    case Question::FirstH:
        return Message::tr("What does the first H stand for?");
    case Question::Hyphens:
        return Message::tr("Is everything between the hyphens residues?");
    case Question::Deoxy:
        return Message::tr("What does the letter before a base mean?");
    case Question::Thymine:
        return Message::tr("What does t mean in RNA that also has u?");
    default:
        return Message::tr("Are these three-letter codes?");
    }
}

Message summaryOf(const Reading& reading)
{
    const std::string residues = excerpt(reading.residues, 40);
    const std::string_view type = moltypeOf(reading.molecule);
    if (reading.features.empty())
        return Message::tr("%1 %2, length %3", "type, residues and their count")
            .with(type, residues, reading.residues.size());
    return Message::tr("%1 %2, length %3, with %n feature(s)", nullptr, std::ssize(reading.features))
        .with(type, residues, reading.residues.size());
}

Message Alternative::words() const
{
    Message all;
    for (const Answer answer : answers)
        all = all.empty() ? wordsOf(answer) : Message::tr("%1 %2", "two sentences").with(all, wordsOf(answer));
    return all;
}

} // namespace st26
