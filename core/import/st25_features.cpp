#include "core/import/st25_features.h"
#include "core/base/strings.h"
#include "core/edit/coding.h"
#include "core/vocabulary/features.h"
#include "core/vocabulary/legacy.h"
#include <QRegularExpression>

namespace st26 {

namespace {

/// By residues and organism, their SEQ ID NOs.
using Proteins = std::multimap<std::pair<std::string, std::string_view>, std::int64_t>;

/// "(1)...(20)" and "(3), (7)..(9)" in the grammar of ST.26; any other text as it is.
std::string locationOfField(const std::string& text, Position negative, bool joins)
{
    static const QRegularExpression item(
        R"(^\s*([<>]?)\(?\s*(-?\d{1,12})\s*\)?(?:\s*(?:\.{2,3}|-|to|…)\s*([<>]?)\(?\s*(-?\d{1,12})\s*\)?)?\s*(?:[,;]|and)?)");
    const auto number = [&](const QString& digits) {
        return std::to_string(digits.toLongLong() + negative + (digits.startsWith('-') ? 1 : 0));
    };
    std::vector<std::string> parts;
    for (QString rest = toQString(text); !rest.isEmpty();) {
        const QRegularExpressionMatch match = item.match(rest);
        if (!match.hasMatch() || parts.size() > 10'000)
            return text;
        parts.push_back(match.captured(1).toStdString() + number(match.captured(2)));
        if (!match.captured(4).isEmpty() && match.captured(4) != match.captured(2))
            parts.back() += ".." + match.captured(3).toStdString() + number(match.captured(4));
        rest.remove(0, match.capturedLength());
    }
    const std::string list = joined(std::vector<std::string_view>(parts.begin(), parts.end()), ",");
    return parts.size() > 1 ? (joins ? "join(" : "order(") + list + ')' : list;
}

/// For the text of a modified base: "I", "t" or "n is inosine".
std::string abbreviationOf(const std::string& text)
{
    static const QRegularExpression lead(R"(^[a-z]\s*(?:is|=|stands for|represents)\s*|\.$)",
                                         QRegularExpression::CaseInsensitiveOption);
    const std::string name = toQString(text).remove(lead).toStdString();
    const std::string small = lowered(name);
    // ST.25 has t for ribothymidine.
    const std::string known = small == "t" ? "m5u"
                              : findTerm(modifiedNucleotides(), small)
                                  ? small
                                  : successorOfValue("mod_base", small).value_or(name);
    return std::string(modifiedBase({}, known).valueOf("mod_base"));
}

/// Joins the first run of CDS features that together code for a printed protein of the listing. Returns its location.
std::optional<std::string> joinExons(Sequence& gene, std::string_view printed, const Proteins& proteins)
{
    constexpr std::size_t mostExons = 100;
    std::vector<std::size_t> exons;
    for (std::size_t f = 0; f < gene.features.size() && exons.size() < mostExons; ++f) {
        if (gene.features[f].is("CDS") && !contains(gene.features[f].location.view(), '('))
            exons.push_back(f);
    }
    for (std::size_t from = 0; from + 1 < exons.size(); ++from) {
        for (std::size_t to = exons.size(); to > from + 1; --to) {
            Feature whole = gene.features[exons[from]];
            std::string parts = whole.location.str();
            for (std::size_t i = from + 1; i < to; ++i) {
                parts += ',' + gene.features[exons[i]].location.str();
                for (const Qualifier& one : gene.features[exons[i]].qualifiers) {
                    if (std::ranges::count(whole.qualifiers, one) == 0)
                        whole.qualifiers.push_back(one);
                }
            }
            whole.location = "join(" + parts + ')';
            const std::string protein = proteinOf(gene, whole).protein.value_or("");
            if (!proteins.contains({protein, gene.organism()}) || !contains(printed, protein))
                continue;
            gene.features[exons[from]] = whole;
            for (std::size_t i = to - 1; i > from; --i)
                gene.features.erase(gene.features.begin() + static_cast<std::ptrdiff_t>(exons[i]));
            const auto others = joinExons(gene, printed, proteins);
            return whole.location.str() + (others ? "; " + *others : "");
        }
    }
    return std::nullopt;
}

} // namespace

void readWrittenQualifiers(ForeignFeature& feature)
{
    static const QRegularExpression written(R"re(\s*/(\w+)(?:\s?=\s?"((?:[^"]|"")*)"|=(\w+))?(?=\s|$))re");
    for (const auto& [name, value] : std::exchange(feature.qualifiers, {})) {
        const QString text = value.toQString();
        decltype(feature.qualifiers) read;
        qsizetype done = 0;
        for (const QRegularExpressionMatch& match : written.globalMatch(
                 text, 0, QRegularExpression::NormalMatch, QRegularExpression::AnchorAtOffsetMatchOption)) {
            const bool flag = !match.hasCaptured(2) && !match.hasCaptured(3);
            read.emplace_back(match.captured(1).toStdString(),
                              flag ? Text()
                                   : Text((match.captured(2).replace("\"\"", "\"") + match.captured(3)).toStdString()));
            done = match.capturedEnd();
        }
        if (done < text.size() || !text.contains('='))
            read = {{name, value}};
        feature.qualifiers.insert(feature.qualifiers.end(), read.begin(), read.end());
    }
    if (equalsIgnoringCase(feature.key, "source"))
        feature.key = "source";
}

bool hasNegativePosition(const ForeignFeature& feature)
{
    static const QRegularExpression negative(R"((?:^|[(.,<>]|\sto)\s*-\d)");
    return toQString(feature.location).contains(negative);
}

ForeignFeature inTermsOfAnnex(ForeignFeature feature, Position negative)
{
    feature.location = locationOfField(feature.location, negative, equalsIgnoringCase(feature.key, "CDS"));
    const std::string text(feature.valueOf("note"));
    const auto is = [&](std::string_view key) { return equalsIgnoringCase(feature.key, key); };
    if (is("modified_base") && !text.empty() && feature.valueOf("mod_base").empty())
        feature.qualifiers.emplace(feature.qualifiers.begin(), "mod_base", abbreviationOf(text));
    else if ((is("protein_bind") || is("misc_binding")) && !text.empty() && feature.valueOf("bound_moiety").empty())
        std::ranges::find(feature.qualifiers, "note", [](const auto& one) { return one.first; })->first =
            "bound_moiety";
    else if (is("DISULFID") && text.empty())
        feature.qualifiers.emplace_back("note", "disulfide bond");
    return feature;
}

std::vector<Span> segmentsOfOtherKind(const Sequence& sequence)
{
    std::vector<Span> spans;
    for (const Feature& feature : sequence.features) {
        const auto kind = feature.is("misc_feature") ? segmentKindOf(feature.valueOf("note")) : std::nullopt;
        const auto location =
            kind && kind != moleculeOf(sequence) ? parseLocation(feature.location.view()).location : std::nullopt;
        for (const Segment& segment : location ? segmentsOf(*location) : std::vector<Segment>())
            spans.push_back(segment.span);
    }
    return spans;
}

void linkProteins(Imported& result, const std::map<int, std::string>& printed)
{
    Proteins proteins;
    for (const Record& record : result.records) {
        if (!printed.empty() && record.sequence && !record.sequence->skipped() && record.number > 0 &&
            moleculeOf(*record.sequence) == Molecule::Protein)
            proteins.emplace(std::pair(record.sequence->residues.str(), record.sequence->organism()), record.number);
    }
    for (const auto& [index, aminoAcids] : printed) {
        Record& record = result.records[index];
        Sequence gene = *record.sequence;
        std::string rest = replaced(aminoAcids, "*", "");
        if (const auto location = joinExons(gene, rest, proteins))
            result.log.push_back(
                {NoteKind::Converted, index, record.line,
                 Message::tr("The CDS features of the exons are written as one, at %1.").with(*location)});
        for (Feature& feature : gene.features) {
            const std::string protein = feature.is("CDS") ? proteinOf(gene, feature).protein.value_or("") : "";
            const auto [first, last] = proteins.equal_range({protein, record.sequence->organism()});
            const std::size_t at = rest.find(protein);
            if (first == last || at == std::string::npos)
                continue;
            const auto later =
                std::find_if(first, last, [&](const auto& known) { return known.second > record.number; });
            feature.qualifiers.push_back({"translation", protein});
            feature.qualifiers.push_back({"protein_id", std::to_string((later == last ? first : later)->second)});
            rest.erase(at, protein.size());
        }
        record.sequence = std::make_shared<const Sequence>(std::move(gene));
        if (!rest.empty())
            result.log.push_back({ImportNote::Kind::LeftOut, index, record.line,
                                  Message::tr("These amino acids under the bases are not both the translation of a CDS "
                                              "and a protein of the listing: %1")
                                      .with(rest)});
    }
}

} // namespace st26
