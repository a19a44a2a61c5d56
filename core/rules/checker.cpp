#include "core/rules/checker.h"

#include "core/base/parallel.h"

namespace st26 {
namespace {

/// The features of a genome are checked in batches of this many, on all cores.
constexpr int featureBatch = 1024;

/// Runs every rule that has this kind of check.
template <auto Hook, class Facts>
void run(const Facts& facts, Reporter& out)
{
    static const auto rules = [] {
        std::vector<const Rule*> having;
        for (const RuleFamily& family : ruleFamilies()) {
            for (const Rule& rule : family.rules) {
                if (rule.*Hook)
                    having.push_back(&rule);
            }
        }
        return having;
    }();
    for (const Rule* rule : rules) {
        out.rule = rule;
        (rule->*Hook)(facts, out);
    }
}

bool isPlain(std::string_view text)
{
    constexpr std::size_t stride = 16;
    if (text.empty() || text.front() == ' ' || text.back() == ' ')
        return false;
    const auto isStrange = [](char c) {
        return static_cast<unsigned char>(static_cast<unsigned char>(static_cast<unsigned char>(c - ' ') > '~' - ' ') |
                                          static_cast<unsigned char>(c == '&'));
    };
    unsigned char strange = 0;
    // A loop of fixed length is one that the compiler vectorises.
    for (; text.size() >= stride; text.remove_prefix(stride)) {
        for (std::size_t i = 0; i < stride; ++i)
            strange |= isStrange(text[i]);
    }
    for (const char c : text)
        strange |= isStrange(c);
    return strange == 0;
}

std::vector<Finding> finish(std::vector<Finding> findings)
{
    if (findings.size() < 2)
        return findings;
    std::ranges::stable_sort(findings, {}, [](const Finding& finding) {
        const Address& at = finding.address;
        const Part section = at.sequence < 0 || at.part == Part::Residues ? at.part : Part::Root;
        return std::tuple(section, at.feature, at.item, at.part, finding.line);
    });
    // A value with forbidden characters is judged by the other rules once they are gone.
    std::vector<Finding> kept;
    bool garbled = false;
    for (Finding& finding : findings) {
        garbled = garbled && kept.back().address == finding.address;
        if (finding.rule->id == "characters") {
            while (!kept.empty() && kept.back().address == finding.address && !kept.back().breaksDtd)
                kept.pop_back();
        } else if (garbled && !finding.breaksDtd && finding.rule->id != "free-text-length") {
            continue;
        }
        garbled = garbled || finding.rule->id == "characters";
        kept.push_back(std::move(finding));
    }
    return kept;
}

} // namespace

void Checker::checkValue(const Address& address, const Text& value, Reporter& out,
                         const QualifierFacts* qualifier) const
{
    if (value.present() && !isPlain(value.view()))
        run<&Rule::value>(ValueFacts{whole_, address, value.view(), qualifier}, out);
}

void Checker::checkMarkup(const Address& address, const MarkupRef& markup, Reporter& out) const
{
    if (markup)
        run<&Rule::markup>(MarkupFacts{whole_, address, *markup}, out);
}

std::vector<Finding> Checker::checkHeader()
{
    Reporter out;
    const Header& header = whole_.header();
    run<&Rule::listing>(whole_, out);
    checkMarkup({}, header.markup, out);
    for (std::size_t i = 0; i < header.values.size(); ++i)
        checkValue({static_cast<Part>(i)}, header.values[i], out);
    for (int i = 0; i < std::ssize(header.titles); ++i) {
        const Address title{Part::Title, -1, -1, i};
        checkMarkup(title, header.titles[i].markup, out);
        checkValue(title, header.titles[i].text, out);
        checkValue(title.at(Part::TitleLanguage), header.titles[i].language, out);
    }
    return finish(std::move(out.findings));
}

void Checker::checkFeatures(std::span<const FeatureFacts> features, Reporter& out) const
{
    for (const FeatureFacts& feature : features) {
        run<&Rule::feature>(feature, out);
        checkMarkup(feature.at(), feature.node->markup, out);
        checkValue(feature.at(Part::Key), feature.node->key, out);
        checkValue(feature.at(Part::Location), feature.node->location, out);
        for (const QualifierFacts& qualifier : feature.qualifiers) {
            const Qualifier& node = *qualifier.node;
            const Address at = qualifier.at(Part::Qualifier);
            run<&Rule::qualifier>(qualifier, out);
            checkMarkup(at, node.markup, out);
            checkValue(at.at(Part::QualifierId), node.id, out, &qualifier);
            checkValue(at.at(Part::QualifierName), node.name, out, &qualifier);
            checkValue(at.at(Part::QualifierValue), node.value, out, &qualifier);
            checkValue(at.at(Part::NonEnglishValue), node.nonEnglish, out, &qualifier);
        }
    }
}

std::vector<Finding> Checker::checkSequence(int index)
{
    Reporter out;
    sequence_.read(index);
    run<&Rule::sequence>(sequence_, out);
    checkMarkup(sequence_.at(Part::SequenceData), sequence_.node->markup, out);
    checkValue(sequence_.at(Part::Number), sequence_.entry().number, out);
    for (const Part part : {Part::Length, Part::Moltype, Part::Division, Part::SeqId})
        checkValue(sequence_.at(part), *slotOf(*sequence_.node, part), out);

    const std::span<const FeatureFacts> features = sequence_.features;
    if (std::ssize(features) <= featureBatch) {
        checkFeatures(features, out);
    } else {
        std::vector<Reporter> batches(features.size() / featureBatch + 1);
        inParallel(static_cast<int>(features.size()), featureBatch, [&](int begin, int end) {
            checkFeatures(features.subspan(begin, end - begin), batches[begin / featureBatch]);
        });
        for (Reporter& batch : batches)
            std::ranges::move(batch.findings, std::back_inserter(out.findings));
    }
    // The keys and the mol_type of a protein that has the wrong type are right once that is.
    const Reading* reading = sequence_.inDoubt ? sequence_.written.likeliest() : nullptr;
    if (reading && reading->molecule == Molecule::Protein && !sequence_.protein())
        std::erase_if(out.findings, [&](const Finding& finding) {
            return finding.rule->id == "mol-type" ||
                   (finding.rule->id == "feature-key" &&
                    findKey(Molecule::Protein, sequence_.node->features[finding.address.feature].key.trimmed()));
        });
    return finish(std::move(out.findings));
}

} // namespace st26
