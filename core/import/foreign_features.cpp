#include "core/import/foreign_features.h"
#include "core/base/latin.h"
#include "core/base/strings.h"
#include "core/edit/codons.h"
#include "core/edit/draft.h"
#include "core/location/respelling.h"
#include "core/rules/value_forms.h"
#include "core/vocabulary/legacy.h"
#include "core/xml/escaping.h"

namespace st26 {

namespace {

std::string summaryOf(const ForeignFeature& feature)
{
    std::string text = feature.key + ' ' + feature.location;
    for (const auto& [name, value] : feature.qualifiers)
        text += " /" + name + (value.present() ? "=\"" + value.str() + '"' : "");
    return text;
}

/// Keys of GenPept that Annex I has under the names of UniProt, and keys of the feature table that were renamed.
std::string_view successorOf(const ForeignFeature& feature, bool protein)
{
    using Pair = std::pair<std::string_view, std::string_view>;
    constexpr std::array<Pair, 5> proteinKeys{{{"sig_peptide", "SIGNAL"},
                                               {"mat_peptide", "CHAIN"},
                                               {"transit_peptide", "TRANSIT"},
                                               {"propeptide", "PROPEP"},
                                               {"SE_CYS", "NON_STD"}}};
    if (protein && feature.key == "Bond")
        return feature.valueOf("bond_type") == "disulfide" ? "DISULFID" : "CROSSLNK";
    const auto found = std::ranges::find(proteinKeys, feature.key, &Pair::first);
    return protein && found != proteinKeys.end() ? found->second : std::string_view(feature.key);
}

class Adopter {
public:
    Adopter(Importer& importer, Sequence& sequence, const ForeignRecord& record)
        : importer_(importer), sequence_(sequence), record_(record), molecule_(moleculeOf(sequence)),
          protein_(molecule_ == Molecule::Protein)
    {
    }

    void adopt(ForeignFeature foreign)
    {
        if (equalsIgnoringCase(foreign.key, "source") && !std::exchange(hasSource_, true)) {
            std::erase_if(foreign.qualifiers, [](const auto& qualifier) {
                return qualifier.first == "organism" || qualifier.first == "mol_type";
            });
            const auto location = parseLocation(withoutSpaces(foreign.location)).location;
            if (location && extentOf(*location) != Span{0, sequence_.residues.size()})
                importer_.converted(Message::tr("The source was at %1. Its organism is given to the whole sequence.")
                                        .with(foreign.location),
                                    foreign.line);
            return addQualifiers(sequence_.features[0], *findKey(molecule_, "source"), foreign, false);
        }
        const std::vector<std::string> locations = locationsOf(foreign);
        if (locations.empty())
            return importer_.leftOut(
                Message::tr("The location of this feature has no exact form in ST.26: %1").with(summaryOf(foreign)),
                foreign.line);
        const auto first = parseLocation(locations[0]).location;
        Feature feature = featureOf(foreign, first && extentOf(*first).size() == 1);
        for (const std::string& location : locations)
            sequence_.features.emplace_back(feature).location = location;
    }

private:
    /// More than one where a protein's feature is in parts.
    std::vector<std::string> locationsOf(ForeignFeature& foreign) const
    {
        const Position length = sequence_.residues.size();
        std::string text = withoutSpaces(foreign.location);
        for (const std::string& accession : record_.accessions)
            text = replaced(text, accession + ':', "");
        // The forms of the 1990 feature table.
        text = replaced(text, "group(", "order(");
        if (const std::size_t quote = text.find(",\""); text.starts_with("replace(") && text.ends_with("\")") &&
                                                        quote + 4 <= text.size() && quote != std::string::npos) {
            foreign.qualifiers.emplace_back("replace", lowered(text.substr(quote + 2, text.size() - quote - 4)));
            text = text.substr(8, quote - 8);
        }
        if (text.starts_with("bond(") && text.ends_with(')') && std::ranges::count(text, ',') <= 1)
            text = replaced(text.substr(5, text.size() - 6), ",", "..");

        std::optional<Location> location = parseLocation(text).location;
        if (location && record_.circular && !protein_)
            unwrap(*location);
        std::vector<Location> parts;
        if (location)
            parts = protein_ && location->operands.size() > 1 ? location->operands : std::vector{*location};
        std::vector<std::string> locations;
        for (const Location& part : parts) {
            const auto respelt = formFault(part, protein_, length) ? respellLocation(toString(part), protein_, length)
                                                                   : Respelling{part, true};
            if (respelt && respelt->exact)
                locations.push_back(toString(respelt->location));
        }
        if (locations.empty() || locations.size() != parts.size())
            return record_.keepsFaultyLocations ? std::vector{storable(simplified(foreign.location))}
                                                : std::vector<std::string>();
        if (locations[0] != withoutSpaces(foreign.location))
            importer_.converted(
                Message::tr("The location %1 is written %2.")
                    .with(foreign.location,
                          joined(std::vector<std::string_view>(locations.begin(), locations.end()), "; ")),
                foreign.line);
        return locations;
    }

    /// A range across the origin of a circle is a join.
    void unwrap(Location& location) const
    {
        for (Location& operand : location.operands)
            unwrap(operand);
        for (auto inner = location.operands.begin();
             location.kind == Location::Kind::Join && inner != location.operands.end(); ++inner) {
            if (inner->kind == Location::Kind::Join) {
                const std::vector<Location> parts = inner->operands;
                inner = location.operands.insert(location.operands.erase(inner), parts.begin(), parts.end());
            }
        }
        if (location.kind == Location::Kind::Range && location.first > location.last && location.last > 0 &&
            location.first <= sequence_.residues.size())
            location = locationOf(
                std::vector<Segment>{{{location.first - 1, sequence_.residues.size()}}, {{0, location.last}}});
    }

    Feature featureOf(ForeignFeature& foreign, bool single)
    {
        const KeySpec* spec = findKey(molecule_, successorOf(foreign, protein_));
        for (const std::string& name : {foreign.key, lowered(foreign.key), uppered(foreign.key)}) {
            if (const LegacyKey* legacy = spec ? nullptr : findLegacyKey(molecule_, name)) {
                spec = findKey(molecule_, legacy->successor);
                if (!legacy->qualifier.empty() &&
                    (legacy->qualifier == "note" || foreign.valueOf(legacy->qualifier).empty()))
                    foreign.qualifiers.emplace(foreign.qualifiers.begin(), legacy->qualifier, legacy->value);
                if (!legacy->exact && foreign.valueOf("note").empty())
                    foreign.qualifiers.emplace_back("note", foreign.key);
            }
        }
        const bool fits = spec && spec->name != "source" && suffices(*spec, foreign);
        if (!fits) {
            spec = findKey(molecule_, !protein_ ? "misc_feature" : single ? "SITE" : "REGION");
            const auto note =
                std::ranges::find(foreign.qualifiers, "note", [](const auto& qualifier) { return qualifier.first; });
            if (note == foreign.qualifiers.end())
                foreign.qualifiers.emplace(foreign.qualifiers.begin(), "note",
                                           foreign.key.empty() ? "misc_feature" : foreign.key);
            else if (!foreign.key.empty() && !equalsIgnoringCase(foreign.key, "misc_feature"))
                note->second = foreign.key + ": " + note->second.str();
        }
        if (spec->name != foreign.key)
            importer_.converted(Message::tr("The feature \"%1\" at %2 is written %3.")
                                    .with(foreign.key, excerpt(foreign.location), spec->name),
                                foreign.line);
        Feature feature{spec->name};
        addQualifiers(feature, *spec, foreign, !fits || protein_);
        return feature;
    }

    static bool namesFeature(std::string_view name)
    {
        return name == "note" || name == "label" || name == "region_name" || name == "site_type" ||
               name == "bond_type" || name == "name" || name == "ligand";
    }

    static std::string cleaned(const std::string& name, const Text& value)
    {
        std::string text = simplified(storable(withPlainPunctuation(value.view())));
        if (name == "translation") {
            text = uppered(replaced(withoutSpaces(text), ",", ""));
            text.erase(text.find_last_not_of('*') + 1);
        } else if (name == "transl_except" || name == "anticodon" || name == "replace" || name == "rpt_unit_seq") {
            text = withoutSpaces(text);
        } else if (name == "direction" || name == "rpt_type") {
            text = lowered(text);
        }
        return successorOfValue(name, text).value_or(text);
    }

    /// The stock descriptions of plasmid editors have ®, ™ and Greek letters, which a listing cannot (¶40).
    std::string inLatin(const std::string& text, Line line)
    {
        const auto spelt = record_.keepsFaultyLocations || isBasicLatin(text) ? std::nullopt : spelledOut(text);
        if (spelt)
            importer_.converted(
                Message::tr("\"%1\" is written \"%2\" (¶40).").with(excerpt(text, 200), excerpt(*spelt, 200)), line);
        return spelt.value_or(text);
    }

    /// Whether the source gives what the key must have.
    static bool suffices(const KeySpec& spec, const ForeignFeature& foreign)
    {
        const bool noted = std::ranges::any_of(
            foreign.qualifiers, [](const auto& given) { return namesFeature(given.first) && !given.second.blank(); });
        if (spec.name == "variation" || spec.name == "misc_difference")
            return noted ||
                   std::ranges::any_of(foreign.qualifiers, [](const auto& given) { return given.first == "replace"; });
        if (spec.name == "VARIANT" || spec.name == "VAR_SEQ" || foreign.valueOf("mod_base") == "OTHER")
            return noted;
        return std::ranges::all_of(spec.mandatory, [&](const QualifierSpec* needed) {
            const std::string value = cleaned(std::string(needed->name), foreign.valueOf(needed->name));
            return needed->name == "note" ? noted : !value.empty() && acceptsValue(*needed, value);
        });
    }

    /// With `lenient`, what the key cannot take but Annex I knows is kept as a note.
    void addQualifiers(Feature& feature, const KeySpec& key, const ForeignFeature& foreign, bool lenient)
    {
        std::string lost;
        for (const auto& [name, value] : foreign.qualifiers) {
            const QualifierSpec* spec = findQualifier(molecule_, name);
            const std::string text = inLatin(cleaned(name, value), foreign.line);
            const bool flag = spec && spec->value == ValueKind::None;
            const QualifierSpec* known = findQualifier(Molecule::Dna, name);
            if (name == "note") {
                addNote(feature, text);
            } else if (name == "protein_id" && key.name == "CDS") {
                importer_.converted(
                    Message::tr("The protein_id \"%1\" gives way to the SEQ ID NO of the protein.").with(text),
                    foreign.line);
            } else if (spec && key.allows(spec) && !(spec->once && feature.find(name) >= 0) &&
                       (flag ? text.empty() : (!text.empty() || name == "replace") && acceptsValue(*spec, text))) {
                feature.qualifiers.push_back({spec->name, flag ? Text() : Text(text)});
            } else if (!text.empty() &&
                       (namesFeature(name) || (lenient && known && known->value == ValueKind::FreeText &&
                                               key.name != "source" && name != "translation"))) {
                addNote(feature, namesFeature(name) ? text : name + ": " + text);
                importer_.converted(
                    Message::tr("The qualifier %1 \"%2\" is written as a note.").with(name, excerpt(text)),
                    foreign.line);
            } else {
                lost += " /" + name + (value.present() ? "=\"" + text + '"' : "");
            }
        }
        if (!lost.empty())
            importer_.leftOut(Message::tr("Annex I has no place on %1 for:%2").with(key.name, lost), foreign.line);
    }

    Importer& importer_;
    Sequence& sequence_;
    const ForeignRecord& record_;
    Molecule molecule_;
    bool protein_;
    bool hasSource_ = false;
};

} // namespace

std::string_view ForeignFeature::valueOf(std::string_view name) const
{
    const auto found = std::ranges::find_if(qualifiers, [&](const auto& qualifier) { return qualifier.first == name; });
    return found == qualifiers.end() ? std::string_view() : found->second.trimmed();
}

void adoptFeatures(Importer& importer, Sequence& sequence, std::vector<ForeignFeature> features,
                   const ForeignRecord& record)
{
    Adopter adopter(importer, sequence, record);
    for (ForeignFeature& feature : features)
        adopter.adopt(std::move(feature));
    if (record.circular)
        importer.leftOut(
            Message::tr("The sequence is circular, which ST.26 has no field for. Say so in a note if it matters."));
}

} // namespace st26
