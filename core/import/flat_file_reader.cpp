#include "core/base/strings.h"
#include "core/import/foreign_features.h"
#include "core/import/readers.h"
#include <QRegularExpression>
#include <set>

namespace st26 {

namespace {

/// Reads the lines of a feature table, from which any "FT" has been taken.
class FeatureTable {
public:
    void add(std::string_view line, Line number)
    {
        const std::string_view text = trim(line);
        if (text.empty())
            return;
        const std::string_view margin = line.substr(0, text.data() - line.data());
        const std::size_t indent = margin.size() + 7 * std::ranges::count(margin, '\t');
        const std::size_t gap = indent < 12 && !text.starts_with('/') ? endOfKey(text) : std::string_view::npos;
        if (gap != std::string_view::npos &&
            (!quoted_ || (indent == 5 && line.size() > 21 && line[20] == ' ' && line[19] == ' '))) {
            flush();
            start(text.substr(0, gap), trim(text.substr(gap)), number);
        } else if (features_.empty()) {
            return;
        } else if (text.starts_with('/') && !quoted_) {
            flush();
            qualifier_ = text.substr(1);
            quoted_ = contains(text, "=\"") && std::ranges::count(text, '"') % 2 == 1;
        } else if (qualifier_.empty()) {
            features_.back().location += text;
        } else {
            qualifier_.append(wrapsResidues(text) ? "" : " ").append(text);
            quoted_ = quoted_ && std::ranges::count(text, '"') % 2 == 0;
        }
    }

    std::vector<ForeignFeature> take()
    {
        flush();
        return std::move(features_);
    }

private:
    /// Plasmid editors write keys with spaces, and keys so long that they touch the location.
    static std::size_t endOfKey(std::string_view line)
    {
        static const QRegularExpression keyed(
            R"(^(.+?)\s*((?:complement|join|order)\([^"]*|(?<![\d,(^.:<>])[<>]?\d+(?:\.\.|\^)[<>]?\d+|(?<=\s)\d+)$)");
        const std::size_t gap = line.find_first_of(" \t");
        const std::string_view rest = gap == std::string_view::npos ? "" : trim(line.substr(gap));
        const bool usual = !rest.empty() && (rest.find_first_of(" \t") == std::string_view::npos ||
                                             (isUpper(line[1]) && !isLetter(rest[0])));
        const QRegularExpressionMatch match = usual ? QRegularExpressionMatch() : keyed.match(toQString(line));
        const bool inLocation = match.captured(1).contains("..") || match.captured(1).contains("join(") ||
                                match.captured(1).contains("complement(");
        return match.hasMatch() && !inLocation ? static_cast<std::size_t>(match.captured(1).toUtf8().size()) : gap;
    }

    /// UniProt breaks a long run of residues at the margin.
    bool wrapsResidues(std::string_view next) const
    {
        const std::string& key = features_.back().key;
        const auto tail = std::find_if_not(qualifier_.rbegin(), qualifier_.rend(), isUpper) - qualifier_.rbegin();
        return (key == "VAR_SEQ" || key == "VARSPLIC" || key == "VARIANT" || key == "CONFLICT" || key == "MUTAGEN") &&
               tail > 0 && isUpper(next[0]) && (next.size() == 1 || !isLower(next[1])) &&
               qualifier_.find_first_of("(:") == std::string::npos;
    }

    void start(std::string_view key, std::string_view rest, Line number)
    {
        features_.push_back({number, std::string(key), std::string(rest)});
        // Until 2019, UniProt had two columns of positions and then a description.
        const auto words = wordsOf(rest);
        const auto isPosition = [](std::string_view word) {
            return word.find_first_not_of("0123456789<>?") == std::string_view::npos;
        };
        if (words.size() < 2 || !isPosition(words[0]) || !isPosition(words[1]))
            return;
        features_.back().location =
            words[0] == words[1] ? std::string(words[0]) : std::string(words[0]).append("..").append(words[1]);
        qualifier_ = "note=" + joined(std::span(words).subspan(2), " ");
    }

    void flush()
    {
        quoted_ = false;
        const std::string text = std::exchange(qualifier_, {});
        const std::size_t equals = text.find('=');
        if (text.empty())
            return;
        std::string_view value = equals == std::string::npos ? "" : trim(std::string_view(text).substr(equals + 1));
        if (value.starts_with('"'))
            value = value.substr(1, value.size() - (value.size() > 1 && value.ends_with('"') ? 2 : 1));
        features_.back().qualifiers.emplace_back(
            trim(text.substr(0, equals)), equals == std::string::npos ? Text() : Text(replaced(value, "\"\"", "\"")));
    }

    std::vector<ForeignFeature> features_;
    std::string qualifier_;
    bool quoted_ = false;
};

/// One record, from its LOCUS or ID line.
class FlatRecord {
public:
    FlatRecord(std::string_view line, Line number, Importer& importer)
        : importer_(importer), embl_(line.starts_with("ID"))
    {
        const std::string spaced = replaced(line, ";", " ");
        const auto words = wordsOf(spaced);
        importer.open(number, words.size() > 1 ? words[1] : "");
        for (std::size_t i = 1; i < words.size(); ++i) {
            const std::string word = lowered(words[i]);
            if (i == 1)
                record_.accessions.emplace_back(words[i]);
            if (word == "bp" || word == "bp." || word == "aa" || word == "aa.") {
                length_ = parseCount(words[i - 1]);
                molecule_ = word[0] == 'a' ? Molecule::Protein : molecule_;
            } else if (i > 1 && (word.ends_with("dna") || word.ends_with("rna"))) {
                molecule_ = word.ends_with("dna") ? Molecule::Dna : Molecule::Rna;
            }
            record_.circular = record_.circular || (i > 1 && word == "circular");
        }
    }

    void add(std::string_view line, Line number)
    {
        const std::string_view text = trim(line);
        const std::string_view word = text.substr(0, text.find_first_of(" \t"));
        const bool opens = !text.empty() && isUpper(line[0]) && std::ranges::all_of(word, isUpper) && !inResidues();
        if (opens || (section_ == "SOURCE" && word == "ORGANISM"))
            section_ = word;
        const bool heads = section_ == word;
        const std::string_view value = heads ? trim(text.substr(word.size())) : text;
        unclassified_ = unclassified_ || (section_ == "ORGANISM" && value.starts_with("Unclassified"));
        if (inResidues()) {
            if (!heads)
                residues_.append(text).push_back('\n');
        } else if (section_ == "FT" || section_ == "FEATURES") {
            if (embl_ || !heads)
                features_.add(embl_ && heads ? "  " + std::string(line.substr(2)) : std::string(line), number);
        } else if (section_ == "OS" ||
                   (section_ == "ORGANISM" &&
                    (heads || (!inLineage_ && !(inLineage_ = contains(value, ';') || value.ends_with('.')))))) {
            organism_.append(" ").append(value);
        } else if (section_ == "DEFINITION" || section_ == "DE") {
            definition_.append(" ").append(value);
        } else if (section_ == "VERSION" || section_ == "ACCESSION") {
            if (!value.empty())
                record_.accessions.emplace(record_.accessions.begin(), wordsOf(value)[0]);
        } else if (opens && section_ != "XX" && section_ != "FH" && section_ != "SOURCE") {
            others_.insert(section_);
        }
    }

    void finish(bool ended)
    {
        const auto count = std::ranges::count_if(residues_, [](char c) { return !isDigit(c) && !isSpace(c); });
        if (count == 0)
            return importer_.damaged(Message::tr("The record has no residues."));
        if (length_ ? *length_ != count : !ended) {
            if (!ended)
                return importer_.damaged(
                    Message::tr("The record is cut off after %1 residues: it has no closing //.").with(count));
            importer_.damaged(Message::tr("The record states a length of %1, but has %2 residues. Check them.")
                                  .with(*length_, count));
        }
        std::vector<ForeignFeature> features = features_.take();
        const auto found = std::ranges::find(features, "source", &ForeignFeature::key);
        const ForeignFeature source = found == features.end() ? ForeignFeature() : *found;
        const std::string_view molType = source.valueOf("mol_type");
        const std::string organism =
            source.valueOf("organism").empty() ? latinName() : std::string(source.valueOf("organism"));
        auto sequence = importer_.sequenceOf(
            {residues_,
             molecule_ != Molecule::Protein && moleculeOfMolType(molType) ? moleculeOfMolType(molType) : molecule_,
             organism, molType});
        if (!sequence)
            return;
        adoptFeatures(importer_, *sequence, std::move(features), record_);
        const std::string definition = simplified(definition_);
        if (definition.size() > 1 && importer_.options.namesAsNotes)
            addNote(sequence->features[0], definition);
        else if (definition.size() > 1)
            importer_.leftOut(Message::tr("The definition: %1").with(definition));
        if (!others_.empty())
            importer_.leftOut(Message::tr("These lines have no place in a listing: %1")
                                  .with(joined(std::vector<std::string_view>(others_.begin(), others_.end()), ", ")));
        importer_.keep(std::move(*sequence));
    }

    bool inResidues() const { return section_ == "ORIGIN" || section_ == "SQ"; }

private:
    /// An OS line adds the strain and the common name in brackets.
    std::string latinName() const
    {
        const std::string full = simplified(organism_);
        if (unclassified_ && lowered(full).starts_with("unknown") && full.size() < 9)
            return {};
        std::string name = embl_ ? full.substr(0, full.find(" (")) : full;
        if (name.ends_with('.') && !name.ends_with(" sp.") && !name.ends_with(" spp."))
            name.pop_back();
        if (name.size() + 1 < full.size())
            importer_.converted(Message::tr("The organism \"%1\" is written \"%2\".").with(full, name));
        return name;
    }

    Importer& importer_;
    bool embl_;
    ForeignRecord record_;
    std::optional<std::int64_t> length_;
    std::optional<Molecule> molecule_;
    std::string section_;
    std::string organism_;
    bool inLineage_ = false;
    bool unclassified_ = false;
    std::string definition_;
    std::string residues_;
    std::set<std::string> others_;
    FeatureTable features_;
};

} // namespace

void readFlatFile(std::string_view text, Importer& importer)
{
    std::optional<FlatRecord> record;
    bool astray = false;
    for (LineReader lines(text); lines.next();) {
        const std::string_view line = lines.line();
        importer.advance(lines.offset(), text.size());
        const bool starts = line.starts_with("LOCUS") || line.starts_with("ID ") || line.starts_with("ID\t");
        // A comment may quote a whole record, set in from the margin.
        if (record && (starts || (trim(line) == "//" && (line.starts_with('/') || record->inResidues())))) {
            record->finish(!starts);
            record.reset();
            importer.close();
        } else if (record) {
            record->add(line, lines.number());
        } else if (!starts && !trim(line).empty() && !std::exchange(astray, true)) {
            importer.leftOut(Message::tr("The text from here to the next LOCUS or ID line belongs to no record: %1")
                                 .with(excerpt(line)),
                             lines.number());
        }
        if (starts) {
            record.emplace(line, lines.number(), importer);
            astray = false;
        }
    }
    if (record)
        record->finish(false);
}

} // namespace st26
