#include "core/import/importer.h"
#include "core/base/latin.h"
#include "core/base/strings.h"
#include "core/edit/annotation.h"
#include "core/edit/residue_edits.h"
#include "core/edit/residue_input.h"
#include "core/genetics/alphabet.h"
#include "core/vocabulary/organisms.h"
#include "core/xml/escaping.h"

namespace st26 {

namespace {

bool isOneOf(std::string_view name, std::initializer_list<std::string_view> names)
{
    return std::ranges::any_of(names, [&](std::string_view known) { return equalsIgnoringCase(name, known); });
}

/// The name that ST.26 has for an organism of older standards and of plasmid editors.
std::string standardOrganism(const std::string& name)
{
    const std::string plain = spelledOut(name).value_or(name);
    if (isOneOf(plain, {"artificial sequence", "artificial", "artificial sequences", "sequence artificielle",
                        "artificielle", "kunstliche sequenz", "kuenstliche sequenz", "kunstlich",
                        "secuencia artificial", "synthetic", "synthetic construct", "synthetic DNA construct",
                        "synthetic RNA construct", "synthetic protein construct", "人工配列", "人工序列"}))
        return std::string(syntheticConstruct);
    if (isOneOf(plain, {"unknown", "unknown organism", "inconnu", "inconnue", "unbekannt", "unidentified"}))
        return "unidentified";
    if (name.empty() || (isUpper(name[0]) && std::ranges::none_of(name.substr(1), isUpper)))
        return name;
    const std::string recased = toUpper(name[0]) + lowered(name.substr(1));
    const CommonOrganism* common = findCommonOrganism(recased);
    return common && common->name == recased ? recased : name;
}

bool strip(std::string_view& text, std::string_view group)
{
    const bool front = group.ends_with('-');
    if (!(front ? text.starts_with(group) : text.ends_with(group)))
        return false;
    text = front ? text.substr(group.size()) : text.substr(0, text.size() - group.size());
    return true;
}

} // namespace

Importer::Importer(Imported& result, const ImportOptions& options, Progress progress)
    : result(result), options(options), progress_(std::move(progress))
{
}

void Importer::open(Line line, std::string_view label, std::int64_t number)
{
    record_ = static_cast<int>(result.records.size());
    result.records.push_back({line, trim(label).empty() ? Text() : Text(storable(simplified(label))), number});
}

void Importer::note(ImportNote::Kind kind, Message message, Line line)
{
    result.log.push_back(
        {kind, record_, line == 0 && record_ >= 0 ? result.records[record_].line : line, std::move(message)});
}

void Importer::advance(std::size_t done, std::size_t total)
{
    if (progress_ && steps_++ % 1024 == 0)
        progress_(static_cast<double>(done) / static_cast<double>(total + 1));
}

std::string Importer::organismOf(std::string_view stated)
{
    if (const auto chosen = options.overrides.find(record_);
        chosen != options.overrides.end() && chosen->second.organism)
        return storable(*chosen->second.organism);
    const std::string given = storable(simplified(trim(stated).empty() ? options.organism : stated));
    std::string name = standardOrganism(given);
    if (name != given)
        converted(Message::tr("The organism \"%1\" is written \"%2\".").with(given, name));
    return name;
}

std::optional<Sequence> Importer::plainSequence(const Stated& stated, std::optional<Molecule> molecule,
                                                const std::string& organism)
{
    std::string_view text = trim(stated.residues);
    const bool mayBePeptide = stated.typed && molecule.value_or(Molecule::Protein) == Molecule::Protein;
    const bool acetylated = mayBePeptide && strip(text, "Ac-");
    const bool amidated = mayBePeptide && strip(text, "-NH2");
    if (mayBePeptide && (amidated || strip(text, "-OH"))) {
        strip(text, "H-");
        converted(Message::tr("The end groups were taken off the residues."));
        molecule = Molecule::Protein;
    }
    if (acetylated)
        molecule = Molecule::Protein;

    ResidueInput input;
    if (!molecule && options.molecule &&
        (input = readResidues(text, *options.molecule, Reading::File)).refusal.empty()) {
        molecule = options.molecule;
    } else {
        const bool guessed = !molecule;
        molecule = guessed ? guessMolecule(text) : *molecule;
        input = readResidues(text, *molecule, Reading::File);
        if (guessed && !input.residues.empty())
            assumed(Message::tr("The type %1 is judged from the residues.").with(moltypeOf(*molecule)));
    }
    if (input.residues.empty()) {
        damaged(input.refusal.empty() ? Message::tr("The record has no residues.") : input.refusal);
        return std::nullopt;
    }
    for (Message& message : input.notes)
        converted(std::move(message));
    recased_ += input.recased > 0 ? 1 : 0;
    if (stated.typed && input.recased > 0 && input.recased < std::ssize(input.residues))
        assumed(Message::tr(
            "The residues are in both upper and lower case. If that marks modifications, choose a notation."));
    if (const std::size_t at = input.residues.find_first_of("*-."); at != std::string::npos)
        damaged(Message::tr("There is a terminator or a gap at position %1, which a listing cannot hold (¶28, ¶37). It "
                            "is kept, for you to mend.")
                    .with(at + 1));

    Sequence sequence = newSequence(*molecule, input.residues, organism);
    std::ranges::move(unusualBases(sequence, input.unusual), std::back_inserter(sequence.features));
    if (acetylated)
        sequence.features.push_back(notedFeature("SITE", "1", "N-terminal acetylation"));
    if (amidated)
        sequence.features.push_back(
            notedFeature("SITE", std::to_string(input.residues.size()), "C-terminal amidation"));
    if (acetylated || amidated)
        converted(Message::tr("Ac- and -NH2 are described by SITE features."));
    return sequence;
}

void Importer::setMolType(Sequence& sequence, std::string_view stated)
{
    Text& value = sequence.features[0].qualifiers[sequence.features[0].find("mol_type")].value;
    const auto allowed = molTypesOf(moleculeOf(sequence));
    if (sequence.organism() != syntheticConstruct && std::ranges::count(allowed, stated) > 0)
        value = stated;
    else if (!stated.empty() && stated != value.view())
        converted(Message::tr("The mol_type \"%1\" is written \"%2\".").with(stated, value.view()));
}

std::optional<Sequence> Importer::sequenceOf(const Stated& stated)
{
    const auto chosen = options.overrides.find(record_);
    const auto molecule =
        chosen != options.overrides.end() && chosen->second.molecule ? chosen->second.molecule : stated.molecule;
    const std::string organism = organismOf(stated.organism);
    std::optional<Sequence> sequence;
    if (stated.typed && options.legend && molecule != Molecule::Protein) {
        Oligo oligo = options.legend->read(stated.residues, molecule ? molecule : options.molecule, organism);
        for (Message& message : oligo.assumptions)
            assumed(std::move(message));
        if (!oligo.sequence)
            damaged(oligo.fault);
        sequence = std::move(oligo.sequence);
    } else {
        sequence = plainSequence(stated, molecule, organism);
    }
    if (sequence)
        setMolType(*sequence, stated.molType);
    return sequence;
}

void Importer::keep(Sequence sequence)
{
    const Molecule molecule = moleculeOf(sequence);
    if (!sequence.skipped() && sequence.residues.size() < 1000 && !isListable(molecule, sequence.residues.str()))
        damaged(Message::tr("It has fewer than %1 specifically defined residues, and so must not be listed (¶8). It is "
                            "kept, for you to decide.")
                    .with(minimumLength(molecule)));
    result.records[record_].sequence = std::make_shared<const Sequence>(std::move(sequence));
}

void Importer::finish()
{
    close();
    if (recased_ > 0)
        converted(
            Message::tr("The letter case of %n sequence(s) was changed to that of the standard.", nullptr, recased_));
}

void addNote(Feature& feature, std::string_view text)
{
    constexpr std::size_t longest = 1000;
    const std::string plain = simplified(storable(withPlainPunctuation(text)));
    for (std::string_view rest = plain; !rest.empty();) {
        const std::size_t end =
            rest.size() <= longest ? rest.size()
                                   : std::min(rest.rfind(' ', longest), std::min(rest.find(' ', longest), rest.size()));
        feature.qualifiers.push_back({"note", rest.substr(0, end)});
        rest = trim(rest.substr(end));
    }
}

bool LineReader::next()
{
    if (at_ >= text_.size())
        return false;
    const std::size_t end = std::min(text_.find('\n', at_), text_.size());
    line_ = text_.substr(at_, end - at_);
    at_ = end + 1;
    ++number_;
    return true;
}

std::vector<std::string_view> wordsOf(std::string_view text)
{
    std::vector<std::string_view> words;
    while (!(text = trim(text)).empty()) {
        words.push_back(text.substr(0, std::ranges::find_if(text, isSpace) - text.begin()));
        text.remove_prefix(words.back().size());
    }
    return words;
}

} // namespace st26
