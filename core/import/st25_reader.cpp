#include "core/base/latin.h"
#include "core/base/strings.h"
#include "core/edit/annotation.h"
#include "core/edit/residue_edits.h"
#include "core/genetics/alphabet.h"
#include "core/import/foreign_features.h"
#include "core/import/readers.h"
#include "core/import/st25_features.h"
#include "core/import/st25_fields.h"
#include "core/notation/amino_acids.h"
#include "core/notation/parser.h"

namespace st26 {

namespace {

/// The lines under <400>.
struct Body {
    std::string residues;
    /// The lines of bases, with their counts.
    std::string bases;
    /// Printed under the bases.
    std::string aminoAcids;
    /// How many residues of a protein come before the one numbered 1.
    Position negative = 0;
    Message fault;
};

/// One-letter symbols, if the words are all three-letter codes.
std::optional<std::string> aminoAcidsOf(std::span<const std::string_view> words)
{
    std::string symbols;
    for (const std::string_view word : words) {
        if (word == "*" || word == "***" || (word.size() == 3 && aminoAcidOf(word) != '\0')) {
            symbols += word[0] == '*' ? '*' : aminoAcidOf(word);
            continue;
        }
        // Codes that have lost the spaces between them.
        const Outcome run = isThreeLetterText(word) ? readWritten(word, {.molecule = Molecule::Protein}) : Outcome();
        if (!run.reading || !run.reading->features.empty())
            return std::nullopt;
        symbols += run.reading->residues;
    }
    return symbols;
}

bool isNumber(std::string_view word)
{
    return word.find_first_not_of("-+0123456789") == std::string_view::npos;
}

/// Numbers stand under each fifth residue, so the column of the first tells which residue it belongs to.
Position residuesBeforeOne(std::span<const std::string_view> lines)
{
    Position count = 0;
    std::string_view above;
    Position onLine = 0;
    for (const std::string_view line : lines) {
        const auto words = wordsOf(line);
        if (words.empty() || !isNumber(words[0])) {
            count += onLine;
            onLine = std::ssize(words);
            above = line;
            continue;
        }
        const auto first = words[0].starts_with('-') ? parseCount(words[0].substr(1)) : std::nullopt;
        if (!first || above.empty())
            return 0;
        // Lines are views of one text, so their margins are still there.
        const auto columnOf = [&](std::string_view row) {
            const char* start = row.data();
            while (start[-1] != '\n')
                --start;
            Position column = 0;
            for (; start < row.data(); ++start)
                column = *start == '\t' ? column / 8 * 8 + 8 : column + 1;
            return column;
        };
        return count + *first + std::max<Position>(0, (columnOf(line) - columnOf(above) + 1) / 4);
    }
    return 0;
}

void addBases(Body& body, const std::string& line)
{
    body.bases += line + '\n';
    std::ranges::copy_if(lowered(line), std::back_inserter(body.residues), isLetter);
}

Body bodyOf(const St25Field& field, bool protein)
{
    Body body;
    const auto lines = std::span(field.lines).subspan(1);

    for (std::size_t i = 0; i < field.lines.size(); ++i) {
        const std::string plain = withPlainPunctuation(field.lines[i]);
        std::vector<std::string_view> words = wordsOf(plain);
        const bool counted = words.size() > 1 && isNumber(words.back());
        std::erase_if(words, isNumber);
        if (words.empty() || (words.size() == 1 && equalsIgnoringCase(words[0], "page")))
            continue;
        // Ala, Cys and Gly spell bases, but no codon spells an amino acid. A line of bases ends with its count.
        const auto aminoAcids = aminoAcidsOf(words);
        if (aminoAcids && (protein || (!counted && isUpper(words[0][0]))))
            (protein ? body.residues : body.aminoAcids) += *aminoAcids;
        else if (const Outcome line =
                     protein ? Outcome()
                             : readWritten(plain, {.source = Context::Source::Database, .molecule = Molecule::Dna});
                 line.reading && std::ranges::all_of(line.reading->residues, isLetter))
            addBases(body, plain);
        else if (body.fault.empty())
            body.fault = Message::tr("This line under <400> is not residues: %1").with(plain);
    }
    body.negative = protein ? residuesBeforeOne(lines) : 0;
    return body;
}

class SequenceReader {
public:
    SequenceReader(std::span<const St25Field> fields, Importer& importer) : fields_(fields), importer_(importer) {}

    /// Returns the amino acids that are printed under the bases.
    std::string read()
    {
        const std::string number = fields_[0].value();
        importer_.open(fields_[0].line, {}, parseCount(number).value_or(0));
        if (parseCount(number).value_or(0) == 0)
            importer_.damaged(Message::tr("\"%1\" is not a SEQ ID NO.").with(excerpt(number)));
        for (const St25Field& field : fields_.subspan(1))
            take(field);
        const auto words = residues_ ? wordsOf(joined_ = residues_->value()) : std::vector<std::string_view>();
        if (!words.empty() && words.back() == "000" && words.size() <= 2)
            return skip();
        if (!residues_) {
            importer_.damaged(Message::tr("The record has no residues."));
            return logTexts();
        }
        const auto letters = std::ranges::find_if_not(words, isNumber);
        const bool threeLetters = letters != words.end() && aminoAcidsOf({letters, letters + 1});
        std::optional<Molecule> molecule = parseMoltype(type_);
        if (!molecule && !type_.empty())
            importer_.leftOut(Message::tr("\"%1\" is not a type.").with(type_));
        else if (molecule && threeLetters && molecule != Molecule::Protein && !std::ranges::all_of(*letters, baseMask))
            importer_.damaged(Message::tr("The type is %1, but the residues are amino acids.").with(type_));
        const Body body = bodyOf(*residues_, molecule ? molecule == Molecule::Protein : threeLetters);
        if (!molecule && threeLetters)
            molecule = Molecule::Protein;
        return check(body) ? build(body, molecule) : logTexts();
    }

private:
    void take(const St25Field& field)
    {
        const std::string value = field.tag == 400 ? "" : field.value();
        const bool repeats =
            !features_.empty() &&
            ((field.tag == 221 && !(features_.back().key.empty() && features_.back().qualifiers.empty())) ||
             (field.tag == 222 && !features_.back().location.empty()));
        if (field.tag == 220 || (field.tag > 220 && field.tag <= 223 && (features_.empty() || repeats)))
            features_.push_back({field.line, field.tag == 222 && repeats ? features_.back().key : ""});
        if (field.tag == 400 && !residues_)
            residues_ = &field;
        else if (field.tag == 400)
            importer_.damaged(Message::tr("A second <400> has no <210> of its own: %1").with(field.value()),
                              field.line);
        else if (field.tag == 211)
            length_ = parseCount(value);
        else if (field.tag == 212)
            type_ = value;
        else if (field.tag == 213)
            organism_ = value;
        else if (field.tag == 221)
            features_.back().key = value;
        else if (field.tag == 222)
            features_.back().location = value;
        else if (!value.empty() && (field.tag == 223 || field.tag == 220))
            features_.back().qualifiers.emplace_back("note", value);
        else if (!value.empty())
            importer_.leftOut(Message::tr("ST.26 has no place for <%1> %2").with(field.tag, value), field.line);
    }

    /// A stray line, such as a page heading, does no harm if the count is right without it.
    bool check(const Body& body)
    {
        const bool right = length_ == std::ssize(body.residues);
        if (!body.fault.empty() && !right)
            importer_.leftOut(Message::tr("These lines of residues: %1").with(residues_->value()), residues_->line);
        if (!body.fault.empty() && right)
            importer_.leftOut(body.fault, residues_->line);
        else if (!body.fault.empty())
            importer_.damaged(body.fault, residues_->line);
        else if (length_ && !right)
            importer_.damaged(Message::tr("The record states a length of %1, but has %2 residues. Check them.")
                                  .with(*length_, body.residues.size()));
        return right || body.fault.empty();
    }

    std::string logTexts()
    {
        for (const ForeignFeature& feature : features_) {
            std::string text = feature.key + ' ' + feature.location;
            for (const auto& [name, value] : feature.qualifiers)
                text.append(" ").append(value.view());
            if (!trim(text).empty())
                importer_.leftOut(Message::tr("The annotation goes with the residues: %1").with(simplified(text)),
                                  feature.line);
        }
        return {};
    }

    std::string skip()
    {
        importer_.keep(skippedSequence());
        return logTexts();
    }

    std::string build(const Body& body, std::optional<Molecule> molecule)
    {
        std::ranges::for_each(features_, readWrittenQualifiers);
        const auto source = std::ranges::find(features_, "source", &ForeignFeature::key);
        const ForeignFeature stated = source == features_.end() ? ForeignFeature() : *source;
        if (organism_.empty())
            organism_ = stated.valueOf("organism");
        else if (!stated.valueOf("organism").empty() && !equalsIgnoringCase(stated.valueOf("organism"), organism_))
            importer_.leftOut(
                Message::tr("The source names another organism than <213>: %1").with(stated.valueOf("organism")),
                stated.line);
        auto sequence = importer_.sequenceOf(
            {body.bases.empty() ? body.residues : body.bases, molecule, organism_, stated.valueOf("mol_type")});
        if (!sequence) {
            importer_.leftOut(Message::tr("These lines of residues: %1").with(residues_->value()), residues_->line);
            return logTexts();
        }
        if (!isListable(moleculeOf(*sequence), sequence->residues.str())) {
            importer_.leftOut(Message::tr("It is too short for ST.26 (¶8), and is marked as skipped. It was: %1, %2")
                                  .with(body.residues, organism_));
            return skip();
        }
        // The source's own descriptions come first, so that a base is not described twice.
        sequence->features.resize(1);
        const bool shifts = std::ranges::any_of(features_, hasNegativePosition);
        if (body.negative > 0 &&
            (shifts || std::ranges::all_of(features_, &std::string::empty, &ForeignFeature::location)))
            importer_.converted(
                Message::tr("The residues were numbered from -%1. They and their features are now numbered from 1.")
                    .with(body.negative));
        else if (body.negative > 0)
            importer_.assumed(Message::tr("The residues were numbered from -%1, but no location is negative. Each is "
                                          "taken to count from the first residue, and stays as it is.")
                                  .with(body.negative));
        std::vector<ForeignFeature> located;
        for (ForeignFeature& feature : features_) {
            if (feature.location.empty())
                noteOnSource(*sequence, feature);
            else
                located.push_back(inTermsOfAnnex(std::move(feature), shifts ? body.negative : 0));
        }
        adoptFeatures(importer_, *sequence, std::move(located), {.keepsFaultyLocations = true});
        const std::vector<Span> others = segmentsOfOtherKind(*sequence);
        if (!others.empty() && (moleculeOf(*sequence) != Molecule::Dna || sequence->organism() != syntheticConstruct))
            importer_.damaged(Message::tr("It has DNA and RNA segments, and so must be DNA and a synthetic construct "
                                          "(¶55). Check its type and organism."));
        std::vector<Position> unusual;
        for (Position at = 0; moleculeOf(*sequence) != Molecule::Protein && at < std::ssize(body.residues); ++at) {
            const bool inOther =
                std::ranges::any_of(others, [&](Span span) { return at >= span.begin && at < span.end; });
            if (body.residues[at] == (moleculeOf(*sequence) == Molecule::Dna ? 'u' : 't') && !inOther)
                unusual.push_back(at);
        }
        if (!unusual.empty() && !contains(body.residues, 'u'))
            importer_.converted(Message::tr("%n t in RNA described as thymine (¶19).", nullptr, std::ssize(unusual)));
        std::ranges::move(unusualBases(*sequence, unusual), std::back_inserter(sequence->features));
        importer_.keep(std::move(*sequence));
        return body.aminoAcids;
    }

    void noteOnSource(Sequence& sequence, const ForeignFeature& feature)
    {
        const bool keyed = !feature.key.empty() && !equalsIgnoringCase(feature.key, "misc_feature") &&
                           !equalsIgnoringCase(feature.key, "source");
        if (keyed) {
            addNote(sequence.features[0], feature.key);
            importer_.converted(Message::tr("The feature \"%1\" has no location, and is written as a note on source.")
                                    .with(feature.key),
                                feature.line);
        }
        for (const auto& [name, value] : feature.qualifiers) {
            if (name != "organism" && name != "mol_type")
                addNote(sequence.features[0], name == "note" ? value.str() : name + ": " + value.str());
        }
    }

    std::span<const St25Field> fields_;
    Importer& importer_;
    std::optional<std::int64_t> length_;
    std::string type_;
    std::string organism_;
    std::string joined_;
    std::vector<ForeignFeature> features_;
    const St25Field* residues_ = nullptr;
};

} // namespace

void readSt25(std::string_view text, Importer& importer)
{
    const std::vector<St25Field> fields = st25FieldsOf(text, importer);
    auto start = std::ranges::find(fields, 210, &St25Field::tag);
    importer.result.header = std::make_shared<const Header>(st25HeaderOf({fields.begin(), start}, importer));
    std::map<int, std::string> printed;
    while (start != fields.end()) {
        importer.advance(start - fields.begin(), fields.size());
        const auto end = std::ranges::find(start + 1, fields.end(), 210, &St25Field::tag);
        if (std::string aminoAcids = SequenceReader({start, end}, importer).read(); !aminoAcids.empty())
            printed[static_cast<int>(importer.result.records.size()) - 1] = std::move(aminoAcids);
        start = end;
    }
    importer.close();
    if (const auto total = std::ranges::find(fields, 160, &St25Field::tag);
        total != fields.end() && parseCount(total->value()) != std::ssize(importer.result.records))
        importer.damaged(Message::tr("<160> states %1 sequences, but the file has %2.")
                             .with(excerpt(total->value()), importer.result.records.size()),
                         total->line);
    linkProteins(importer.result, printed);
}

} // namespace st26
