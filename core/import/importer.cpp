#include "core/import/importer.h"
#include "core/base/latin.h"
#include "core/base/parallel.h"
#include "core/base/strings.h"
#include "core/edit/annotation.h"
#include "core/edit/readings.h"
#include "core/edit/residue_edits.h"
#include "core/notation/evidence.h"
#include "core/notation/glossary.h"
#include "core/notation/parser.h"
#include "core/vocabulary/organisms.h"
#include "core/xml/escaping.h"
#include <atomic>
#include <thread>

namespace st26 {

namespace {

bool isOneOf(std::string_view name, std::initializer_list<std::string_view> names)
{
    return std::ranges::any_of(names, [&](std::string_view known) { return equalsIgnoringCase(name, known); });
}

/// The name that ST.26 has for an organism of older standards and of plasmid editors.
std::string standardOrganism(const std::string& name)
{
    // Chinese and Japanese listings put the Latin name beside their own: 智人(Homo sapiens).
    if (const std::string narrow = replaced(replaced(name, "（", "("), "）", ")");
        !isBasicLatin(narrow) && narrow.ends_with(')') && contains(narrow, '(')) {
        const std::string outer = simplified(narrow.substr(0, narrow.find('(')));
        const std::string inner = simplified(narrow.substr(narrow.find('(') + 1, narrow.size() - narrow.find('(') - 2));
        const std::string& latin = isBasicLatin(outer) ? outer : inner;
        if (!latin.empty() && isBasicLatin(latin) &&
            std::ranges::none_of(isBasicLatin(outer) ? inner : outer, isLetter))
            return standardOrganism(latin);
    }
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

void Importer::readEach(int count, const std::function<void(Importer&, int)>& read)
{
    constexpr int grain = 500;
    const int first = static_cast<int>(result.records.size());
    std::vector<Imported> parts(count / grain + 1);
    std::atomic<int> done = 0;
    std::atomic<std::int64_t> recased = 0;
    const std::thread::id caller = std::this_thread::get_id();
    inParallel(count, grain, [&](int begin, int end) {
        Importer own(parts[begin / grain], options, {});
        own.before_ = first + begin;
        for (int index = begin; index < end; ++index)
            read(own, index);
        recased += own.recased_;
        done += end - begin;
        if (progress_ && std::this_thread::get_id() == caller)
            progress_(static_cast<double>(done) / count);
    });
    recased_ += recased;
    result.records.reserve(first + count);
    for (Imported& part : parts) {
        for (ImportNote& note : part.log) {
            note.record += note.record < 0 ? 0 : static_cast<int>(result.records.size());
            result.log.push_back(std::move(note));
        }
        std::ranges::move(part.records, std::back_inserter(result.records));
        result.doubts.add(part.doubts);
        result.glossary.add(part.glossary);
    }
    close();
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
    if (const auto chosen = options.overrides.find(before_ + record_);
        chosen != options.overrides.end() && chosen->second.organism)
        return storable(*chosen->second.organism);
    // What programs write where nobody has named an organism.
    const bool placeholder =
        std::ranges::all_of(stated, [](char c) { return contains(" .-?", c); }) ||
        isOneOf(trim(stated), {"unspecified", "not specified", "null", "undefined", "Unknown Unclassified",
                               "unknown sequence", "natural DNA sequence"});
    if (placeholder && std::ranges::any_of(stated, isLetter))
        converted(Message::tr("\"%1\" names no organism.").with(stated));
    const std::string given = storable(simplified(placeholder ? options.organism : stated));
    std::string name = standardOrganism(given);
    if (name != given)
        converted(Message::tr("The organism \"%1\" is written \"%2\".").with(given, name));
    return name;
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

Outcome Importer::outcomeOf(const Stated& stated, Context context) const
{
    Outcome outcome = readWritten(stated.residues, context);
    const Reading* reading = outcome.likeliest();
    const bool shortBases = reading && reading->molecule != Molecule::Protein && reading->residues.size() < 10;
    const bool sugarOpen =
        reading && reading->typeJudged && reading->molecule == Molecule::Dna && !contains(reading->residues, 't');
    if (context.molecule || !(shortBases || sugarOpen || !outcome.choice.empty()) ||
        (!outcome.choice.empty() && isShorthand(outcome.choice[0].answers[0])))
        return outcome;
    context.beside = moleculeOfWords(result.records[record_].label.view());
    if (!context.beside || (context.beside == Molecule::Dna && stated.neighbours == Molecule::Rna))
        context.beside = stated.neighbours;
    return context.beside ? readWritten(stated.residues, context) : outcome;
}

void Importer::logDoubt(std::string_view text, const Outcome& outcome)
{
    if (outcome.refusal) {
        damaged(trim(text).empty() ? Message::tr("The record has no residues.") : outcome.refusal->message);
    } else if (options.asksUser) {
        damaged(wordsOf(questionOf(outcome.choice[0].answers[0])));
    } else {
        Message message =
            Message::tr("\"%1\" is not imported until an option says how to read it.").with(excerpt(text, 40));
        std::string topic;
        for (const Alternative& one : outcome.choice) {
            std::string flags;
            for (const Answer answer : one.answers)
                flags.append(questionOf(answer) == Question::Type ? " --moltype " : " --notation ")
                    .append(nameOf(answer));
            topic += flags + ';';
            const Message offer = Message::tr("With %1 it is %2.", "options, and what they read a text as")
                                      .with(trim(flags), summaryOf(one.reading));
            message = Message::tr("%1 %2", "two sentences").with(message, offer);
        }
        damaged(std::move(message));
        result.log.back().topic = std::move(topic);
    }
    if (options.asksUser)
        result.doubts.add(text, outcome);
    result.records[record_].awaitsAnswer = !outcome.refusal;
}

void Importer::logReading(std::string_view text, Reading& reading, std::optional<Molecule> stated,
                          std::string_view organism)
{
    if (reading.typeJudged)
        assumed(Message::tr("The type %1 is judged from the residues.").with(moltypeOf(reading.molecule)));
    for (Message& message : reading.notes) {
        std::string topic(message.source());
        converted(std::move(message));
        result.log.back().topic = std::move(topic);
    }
    for (Message& message : reading.assumptions)
        assumed(std::move(message));
    recased_ += reading.recased ? 1 : 0;
    if (reading.hybrid && (organism != syntheticConstruct || stated == Molecule::Rna))
        assumed(Message::tr("It has DNA and RNA segments, and so is DNA and a synthetic construct (¶55)."));
    else if (stated && stated != reading.molecule)
        assumed(Message::tr("The notation makes it %1, not %2.").with(moltypeOf(reading.molecule), moltypeOf(*stated)));
    if (const auto flaw = std::ranges::find_if_not(reading.residues, isLetter); flaw != reading.residues.end())
        damaged(Message::tr("There is a terminator or a gap at position %1, which a listing cannot hold (¶28, ¶37). It "
                            "is kept, for you to mend.")
                    .with(flaw - reading.residues.begin() + 1));
    if (options.asksUser)
        result.glossary.add(text, reading);
}

std::optional<Sequence> Importer::sequenceOf(const Stated& stated)
{
    const auto chosen = options.overrides.find(before_ + record_);
    const auto molecule =
        chosen != options.overrides.end() && chosen->second.molecule ? chosen->second.molecule : stated.molecule;
    const std::string organism = organismOf(stated.organism);
    const bool usesLegend = options.legend && !(stated.outsideNotation && options.legend->isNotation());
    Outcome outcome = outcomeOf(stated, {.source = stated.source,
                                         .molecule = molecule,
                                         .preferred = options.molecule,
                                         .heading = stated.heading,
                                         .reversed = stated.reversed,
                                         .legend = usesLegend ? &*options.legend : nullptr,
                                         .answers = options.answers});
    if (!outcome.reading) {
        logDoubt(stated.residues, outcome);
        return std::nullopt;
    }
    logReading(stated.residues, *outcome.reading, molecule, organism);
    Sequence sequence = st26::sequenceOf(std::move(*outcome.reading), organism);
    setMolType(sequence, stated.molType);
    return sequence;
}

void Importer::keep(Sequence sequence)
{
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
