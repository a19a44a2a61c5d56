#include "core/review/difference.h"
#include "core/base/strings.h"
#include "core/edit/draft.h"
#include "core/genetics/alphabet.h"
#include "core/location/mapping.h"
#include "core/notation/parser.h"
#include "core/vocabulary/annex.h"
#include <set>

namespace st26 {

namespace {

using Subject = Difference::Subject;
using Weight = Difference::Weight;

std::size_t hashOf(const std::string& text)
{
    return std::hash<std::string>()(text);
}

Text valueOf(const Text& text)
{
    return text.blank() ? Text() : Text(simplified(text.view()));
}

std::size_t qualifiersHashOf(const Feature& feature)
{
    std::size_t sum = 1;
    for (const Qualifier& qualifier : feature.qualifiers)
        sum += qualifier.name == "protein_id"
                   ? 0
                   : hashOf(simplified(qualifier.name.view()) + '=' + simplified(qualifier.value.view()));
    return sum;
}

std::string strayTextOf(const MarkupRef& markup)
{
    std::string text;
    for (const Stray& stray : markup->strays)
        text.append(stray.breaksDtd() ? stray.xml.view() : "").push_back(' ');
    return text;
}

std::string strayTextOf(const Sequence& sequence)
{
    std::string text = strayTextOf(sequence.markup);
    for (const Feature& feature : sequence.features) {
        text += strayTextOf(feature.markup);
        for (const Qualifier& qualifier : feature.qualifiers)
            text += strayTextOf(qualifier.markup);
    }
    return text;
}

void compareValues(std::vector<Difference>& out, Subject subject, const Message& place, const Text& before,
                   const Text& after, Weight weight = Weight::Disclosure)
{
    if (before != after && valueOf(before) != valueOf(after))
        out.push_back({subject, place, valueOf(before), valueOf(after), weight});
}

bool readAlike(const Sequence& a, const Sequence& b)
{
    const Outcome before = readListed(a);
    const Outcome after = readListed(b);
    return before.reading && after.reading && before.reading->agreesWith(*after.reading);
}

/// True for two spellings of the same residues in the same order, such as complement(join(…)) and join(complement(…)).
bool samePlace(const Feature& a, const Feature& b)
{
    const auto before = parseLocation(a.location.trimmed()).location;
    const auto after = parseLocation(b.location.trimmed()).location;
    return before && after && segmentsOf(*before) == segmentsOf(*after) &&
           uses(*before, Location::Kind::Order) == uses(*after, Location::Kind::Order);
}

class SequenceComparer {
public:
    SequenceComparer(const Sequence& before, const Sequence& after, const Relations& relations)
        : a_(before), b_(after), relations_(relations)
    {
    }

    std::vector<Difference> run()
    {
        if (a_.skipped() != b_.skipped())
            return {{Subject::Sequence,
                     a_.skipped() ? labelOf(Part::SequenceData) : Message::tr("Sequence, now skipped"),
                     a_.skipped() ? Text() : summaryOf(a_), b_.skipped() ? Text() : summaryOf(b_)}};
        compareValues(out_, Subject::Sequence, labelOf(Part::Moltype), a_.moltype, b_.moltype);
        compareValues(out_, Subject::Sequence, labelOf(Part::Division), a_.division, b_.division, Weight::Form);
        compareValues(out_, Subject::Sequence, labelOf(Part::SeqId), a_.seqId, b_.seqId, Weight::Form);
        compareValues(out_, Subject::Sequence, Message::tr("Other markup"), strayTextOf(a_), strayTextOf(b_));
        if (parseCount(a_.length.trimmed()) != a_.residues.size() ||
            parseCount(b_.length.trimmed()) != b_.residues.size())
            compareValues(out_, Subject::Sequence, labelOf(Part::Length), a_.length, b_.length, Weight::Form);
        if (a_.residues != b_.residues)
            compareResidues();
        compareFeatures();
        return std::move(out_);
    }

private:
    void compareResidues()
    {
        const std::string before = disclosedResiduesOf(a_);
        const std::string after = disclosedResiduesOf(b_);
        // A change of type brings a change of case with it, and is told by itself.
        const bool otherAlphabet = (moleculeOf(a_) == Molecule::Protein) != (moleculeOf(b_) == Molecule::Protein);
        const bool sameReading = before != after && readAlike(a_, b_);
        if (!sameReading)
            changes_ = otherAlphabet ? substitutionsBetween(lowered(before), lowered(after))
                                     : substitutionsBetween(before, after);
        // Without its spaces, text that is a question may spell what the other side is read as.
        if (changes_.empty() && !sameReading && !otherAlphabet && !readAlike(a_, b_) &&
            simplified(a_.residues.str()) != simplified(b_.residues.str()))
            return out_.push_back({Subject::Residues, Message::tr("Spelling of the residues"),
                                   excerpt(a_.residues.str()), excerpt(b_.residues.str())});
        if (changes_.empty() && withoutSpaces(a_.residues.str()) != withoutSpaces(b_.residues.str()))
            out_.push_back({Subject::Residues, Message::tr("Spelling of the residues"), excerpt(a_.residues.str()),
                            excerpt(b_.residues.str()), Weight::Form});
        for (const Substitution& change : changes_) {
            const auto slice = [](const std::string& text, Span span) {
                return span.empty() ? Text() : Text(text.substr(span.begin, span.size()));
            };
            Message place =
                change.before.empty()
                    ? Message::tr("Residues after %1 (now %2)").with(change.before.begin, locationOf(change.after))
                : change.after.empty() || change.after == change.before
                    ? Message::tr("Residues %1").with(locationOf(change.before))
                    : Message::tr("Residues %1 (now %2)").with(locationOf(change.before), locationOf(change.after));
            out_.push_back({.subject = Subject::Residues,
                            .place = std::move(place),
                            .before = slice(before, change.before),
                            .after = slice(after, change.after),
                            .residues = change});
        }
    }

    /// Where a feature of the older sequence would be, had it only followed its residues.
    std::string followed(const Feature& feature) const
    {
        auto location = parseLocation(feature.location.trimmed()).location;
        Position length = a_.residues.size();
        for (auto change = changes_.rbegin(); location && change != changes_.rend() && changes_.size() < 1000;
             ++change) {
            location = afterChange(*location, {change->before, change->after.size(), length});
            length += change->after.size() - change->before.size();
        }
        return location ? toString(*location) : withoutSpaces(feature.location.view());
    }

    void compareFeatures()
    {
        Pairing features(a_.features.size(), b_.features.size());
        // The key, the place and the qualifiers, as far as each pass asks for them.
        for (const auto& pass : {std::array{true, true, true},
                                 {true, true, false},
                                 {true, false, true},
                                 {false, true, false},
                                 {true, false, false}}) {
            features.by([&](bool newer, int index) -> std::size_t {
                const Feature& feature = (newer ? b_ : a_).features[index];
                if (!pass[1] && !pass[2] && !feature.is("source") && !feature.is("CDS"))
                    return 0;
                const std::string place = !pass[1] ? ""
                                          : newer  ? withoutSpaces(feature.location.view())
                                                   : followed(feature);
                return hashOf((pass[0] ? lowered(feature.key.trimmed()) : "") + ' ' + place) +
                       (pass[2] ? qualifiersHashOf(feature) : 0);
            });
        }
        const auto mark = [&](std::size_t from, int before, int after) {
            for (Difference& difference : std::span(out_).subspan(from)) {
                difference.oldFeature = before;
                difference.newFeature = after;
            }
        };
        for (int f = 0; f < std::ssize(a_.features); ++f) {
            const std::size_t from = out_.size();
            if (features.newOf[f] < 0)
                out_.push_back({Subject::Feature, labelOf(Part::Feature), summaryOf(a_.features[f]), {}});
            else
                compareFeature(a_.features[f], b_.features[features.newOf[f]]);
            mark(from, f, features.newOf[f]);
        }
        for (int f = 0; f < std::ssize(b_.features); ++f) {
            if (features.oldOf[f] < 0)
                out_.push_back({.subject = Subject::Feature,
                                .place = labelOf(Part::Feature),
                                .after = summaryOf(b_.features[f]),
                                .newFeature = f});
        }
    }

    void compareFeature(const Feature& a, const Feature& b)
    {
        const auto placeOf = [&](const auto& part) {
            return Message::tr("%1 %2, %3", "key, location and part of a feature")
                .with(b.key.trimmed(), excerpt(b.location.trimmed()), part);
        };
        if (a.key != b.key)
            compareValues(out_, Subject::Feature, placeOf(labelOf(Part::Key)), a.key, b.key);
        const bool bothWhole = a.is("source") && a.location.trimmed() == locationOf({0, a_.residues.size()}) &&
                               b.location.trimmed() == locationOf({0, b_.residues.size()});
        if (!bothWhole && withoutSpaces(a.location.view()) != withoutSpaces(b.location.view())) {
            const bool follows = followed(a) == withoutSpaces(b.location.view());
            compareValues(out_, Subject::Feature,
                          placeOf(follows ? Message::tr("moved with its residues") : labelOf(Part::Location)),
                          a.location, b.location,
                          follows || (changes_.empty() && samePlace(a, b)) ? Weight::Form : Weight::Disclosure);
        }
        if (a.qualifiers == b.qualifiers && a.find("protein_id") < 0)
            return;
        Pairing qualifiers(a.qualifiers.size(), b.qualifiers.size());
        for (const int depth : {2, 1, 0}) {
            qualifiers.by([&](bool newer, int index) {
                const Qualifier& qualifier = (newer ? b : a).qualifiers[index];
                return hashOf(lowered(qualifier.name.trimmed()) + '=' +
                              (depth > 0 ? simplified(qualifier.value.view()) : "") + '=' +
                              (depth > 1 ? simplified(qualifier.nonEnglish.view()) : ""));
            });
        }
        for (int q = 0; q < std::ssize(a.qualifiers); ++q) {
            const Qualifier& before = a.qualifiers[q];
            if (qualifiers.newOf[q] < 0) {
                out_.push_back({Subject::Qualifier, placeOf(labelOf(Part::Qualifier)), summaryOf(before), {}});
                continue;
            }
            const Qualifier& after = b.qualifiers[qualifiers.newOf[q]];
            compareValues(out_, Subject::Qualifier, placeOf(labelOf(Part::QualifierName)), before.name, after.name);
            const bool link = before.name == "protein_id";
            const std::optional<bool> sameProtein =
                link ? relations_.sameProtein(before.value.trimmed(), after.value.trimmed()) : std::nullopt;
            if (sameProtein == false && valueOf(before.value) == valueOf(after.value))
                out_.push_back({Subject::Qualifier, placeOf(Message::tr("protein_id, which now names another protein")),
                                before.value, after.value});
            else if (sameProtein != true)
                compareValues(out_, Subject::Qualifier, placeOf(after.name.trimmed()), before.value, after.value);
            // The other language is no mere translation if it is the original, or has no English beside it.
            compareValues(out_, Subject::Qualifier, placeOf(labelOf(Part::NonEnglishValue)), before.nonEnglish,
                          after.nonEnglish,
                          after.value.blank() || relations_.nonEnglishIsOriginal ? Weight::Disclosure : Weight::Form);
        }
        for (int q = 0; q < std::ssize(b.qualifiers); ++q) {
            if (qualifiers.oldOf[q] < 0)
                out_.push_back({Subject::Qualifier, placeOf(labelOf(Part::Qualifier)), {}, summaryOf(b.qualifiers[q])});
        }
    }

    const Sequence& a_;
    const Sequence& b_;
    const Relations& relations_;
    std::vector<Substitution> changes_;
    std::vector<Difference> out_;
};

} // namespace

void Pairing::by(const std::function<std::size_t(bool, int)>& keyOf)
{
    std::set<std::pair<std::size_t, int>> free;
    for (int i = 0; i < std::ssize(oldOf); ++i) {
        if (oldOf[i] < 0)
            free.emplace(keyOf(true, i), i);
    }
    for (int i = 0; i < std::ssize(newOf) && !free.empty(); ++i) {
        const std::size_t key = newOf[i] < 0 ? keyOf(false, i) : 0;
        if (const auto found = free.lower_bound({key, 0}); key != 0 && found != free.end() && found->first == key) {
            pair(i, found->second);
            free.erase(found);
        }
    }
}

std::string disclosedResiduesOf(const Sequence& sequence)
{
    const Molecule molecule = moleculeOf(sequence);
    std::string text = sequence.residues.str();
    if (std::ranges::all_of(text, [&](char c) { return isSymbol(molecule, c); }))
        return text;
    const Outcome outcome = readListed(sequence);
    const bool plain = outcome.reading && outcome.reading->features.empty() && outcome.reading->molecule == molecule;
    return plain ? outcome.reading->residues : withoutSpaces(text);
}

std::size_t annotationHashOf(const Sequence& sequence)
{
    std::size_t sum = hashOf(sequence.moltype.str());
    for (const Feature& feature : sequence.features)
        sum +=
            hashOf(feature.key.str() + ' ' + feature.location.str() + ' ' + std::to_string(qualifiersHashOf(feature)));
    return sum;
}

std::vector<Difference> differencesBetween(const Sequence& before, const Sequence& after, const Relations& relations)
{
    const auto links = [](const Feature& feature) { return feature.find("protein_id") >= 0; };
    if (before == after && std::ranges::none_of(before.features, links))
        return {};
    return SequenceComparer(before, after, relations).run();
}

std::vector<Difference> differencesBetween(const Listing& before, const Listing& after)
{
    const Header& a = *before.header;
    const Header& b = *after.header;
    std::vector<Difference> out;
    for (std::size_t index = indexOf(Part::DtdVersion); index <= indexOf(Part::Total); ++index) {
        const auto part = static_cast<Part>(index);
        const bool rightTotals = part == Part::Total && parseCount(a[part].trimmed()) == before.size() &&
                                 parseCount(b[part].trimmed()) == after.size();
        if ((part < Part::FileName || part > Part::ProductionDate) && !rightTotals)
            compareValues(out, Subject::General, labelOf(part), a[part], b[part],
                          kindOf(part) == PartKind::Attribute || part == Part::Total ? Weight::Form
                                                                                     : Weight::Disclosure);
    }
    compareValues(out, Subject::General, Message::tr("Other markup"), strayTextOf(a.markup), strayTextOf(b.markup));
    Pairing titles(a.titles.size(), b.titles.size());
    for (const bool withText : {true, false}) {
        titles.by([&](bool newer, int index) {
            const Title& title = (newer ? b : a).titles[index];
            return hashOf(lowered(title.language.trimmed()) + ' ' + (withText ? simplified(title.text.view()) : ""));
        });
    }
    const auto placeOf = [](const Title& title) {
        return Message::tr("Invention title (%1)").with(lowered(title.language.trimmed()));
    };
    for (int t = 0; t < std::ssize(a.titles); ++t)
        compareValues(out, Subject::General, placeOf(a.titles[t]), a.titles[t].text,
                      titles.newOf[t] < 0 ? Text() : b.titles[titles.newOf[t]].text);
    for (int t = 0; t < std::ssize(b.titles); ++t) {
        if (titles.oldOf[t] < 0)
            compareValues(out, Subject::General, placeOf(b.titles[t]), {}, b.titles[t].text);
    }
    return out;
}

} // namespace st26
