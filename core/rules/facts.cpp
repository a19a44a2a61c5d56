#include "core/rules/facts.h"

#include "core/base/strings.h"
#include "core/notation/parser.h"
#include "core/rules/strays.h"

namespace st26 {
namespace {

constexpr std::size_t stride = 32;

/// True if the `stride` bytes are all a, c, g or t, or all amino acids other than X. Shaped to be vectorised.
bool isPlainRun(const char* bytes, bool protein)
{
    unsigned char plain = 0;
    if (protein) {
        for (std::size_t i = 0; i < stride; ++i)
            plain +=
                static_cast<unsigned char>(int{static_cast<unsigned char>(bytes[i] - 'A') < 26} & int{bytes[i] != 'X'});
    } else {
        for (std::size_t i = 0; i < stride; ++i)
            plain += static_cast<unsigned char>(int{bytes[i] == 'a'} + int{bytes[i] == 'c'} + int{bytes[i] == 'g'} +
                                                int{bytes[i] == 't'});
    }
    return plain == stride;
}

bool isOnlyZeros(const Residues& residues)
{
    if (residues.size() == 0 || residues.size() > 20 || isLetter(residues.at(0)))
        return false;
    const std::string text = withoutSpaces(residues.str());
    return !text.empty() && text.find_first_not_of('0') == std::string::npos;
}

} // namespace

Census censusOf(const Residues& residues, Molecule molecule)
{
    Census census;
    const char unknown = toLower(unknownSymbol(molecule));
    residues.forEachPiece([&](std::string_view piece) {
        for (; !piece.empty(); piece.remove_prefix(std::min(stride, piece.size()))) {
            if (piece.size() >= stride && isPlainRun(piece.data(), molecule == Molecule::Protein)) {
                census.letters += stride;
                continue;
            }
            for (const char c : piece.substr(0, stride)) {
                census.letters += isLetter(c) ? 1 : 0;
                census.unknown += toLower(c) == unknown ? 1 : 0;
                census.clean = census.clean && isSymbol(molecule, c);
            }
        }
    });
    return census;
}

bool QualifierFacts::hasLegacyName() const
{
    return feature->sequence->protein() && spec && node->name.trimmed() != name &&
           node->name.trimmed() == uppered(name);
}

void SequenceFacts::read(int position)
{
    index = position;
    node = entry().sequence.get();
    skipped = node->skipped() || isOnlyZeros(node->residues);
    disclosed = !skipped && node->residues.present();
    molecule = moleculeOf(*node);
    readResidues();

    features.clear();
    qualifiers_.clear();
    source = nullptr;
    if (skipped)
        return;
    std::size_t qualifierCount = 0;
    for (const Feature& feature : node->features)
        qualifierCount += feature.qualifiers.size();
    // The facts point at each other, so neither vector may grow.
    qualifiers_.reserve(qualifierCount);
    features.reserve(node->features.size());
    for (const Feature& feature : node->features) {
        readFeature(features.emplace_back(FeatureFacts{this, &feature, static_cast<int>(features.size())}));
        if (!source && features.back().key == "source")
            source = &features.back();
    }
}

void SequenceFacts::readResidues()
{
    residues = node->residues;
    census = censusOf(residues, molecule);
    const bool spelt = !census.clean && !skipped;
    if (spelt || inDoubt || written.reading)
        written = spelt ? readListed(*node) : Outcome();
    inDoubt = spelt && !written.reading;
    // The stated length tells how the author counted.
    const Position stated = spelt ? parseCount(node->length.trimmed()).value_or(-1) : residues.size();
    if (stated != residues.size()) {
        const auto counted = std::ranges::find(written.choice, stated,
                                               [](const Alternative& one) { return std::ssize(one.reading.residues); });
        std::string text = residues.str();
        std::erase_if(text, [](char c) { return !isLetter(c); });
        if (counted != written.choice.end())
            residues = counted->reading.residues;
        else
            residues = written.refusal || stated == std::ssize(text) ? text : written.likeliest()->residues;
    }
    length = residues.size();
    if (const Reading* reading = written.likeliest())
        census = {.letters = censusOf(reading->residues, molecule).letters,
                  .unknown = censusOf(reading->residues, molecule).unknown,
                  .clean = false};
}

void SequenceFacts::readFeature(FeatureFacts& feature)
{
    const std::string_view key = feature.node->key.trimmed();
    feature.spec = findKey(molecule, key);
    if (!feature.spec || feature.spec->name != key)
        feature.legacy = findLegacyKey(molecule, key);
    if (feature.legacy)
        feature.spec = findKey(molecule, feature.legacy->successor);
    if (feature.spec)
        feature.key = feature.spec->name;

    feature.parsed = parseLocation(feature.node->location.trimmed());
    if (const auto& location = feature.parsed.location) {
        feature.parsed.fault = formFault(*location, protein(), length);
        if (!feature.parsed.fault && !numberOutOfRange(*location, length))
            feature.location = &*location;
    }

    const std::size_t start = qualifiers_.size();
    for (const Qualifier& qualifier : feature.node->qualifiers) {
        const QualifierSpec* spec = findQualifier(molecule, qualifier.name.trimmed());
        qualifiers_.push_back({&feature, &qualifier, spec, spec ? spec->name : "", qualifier.value.trimmed(),
                               static_cast<int>(qualifiers_.size() - start),
                               feature.spec && feature.spec->allows(spec)});
    }
    feature.qualifiers = std::span(qualifiers_).subspan(start);
}

bool SequenceFacts::strayed(Part part) const
{
    const bool absent = !node->length.present() && !node->moltype.present() && !node->division.present() &&
                        !node->residues.present() && node->features.empty();
    return (absent && !node->markup->isBare(Part::InsdSeq)) || strayHolds(*node->markup, part);
}

} // namespace st26
