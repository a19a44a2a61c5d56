#include "core/vocabulary/features.h"
#include "core/base/strings.h"
#include "core/vocabulary/annex.h"

namespace st26 {

Feature notedFeature(std::string_view key, std::string_view location, std::string_view note)
{
    Feature feature{key, location};
    if (!note.empty())
        feature.qualifiers.push_back({"note", note});
    return feature;
}

Feature modifiedBase(std::string_view location, std::string_view abbreviationOrName)
{
    for (const Term& term : modifiedNucleotides()) {
        if (term.code != "OTHER" &&
            (term.code == abbreviationOrName || equalsIgnoringCase(term.name, abbreviationOrName)))
            return {"modified_base", location, {{"mod_base", term.code}}};
    }
    return {"modified_base", location, {{"mod_base", "OTHER"}, {"note", abbreviationOrName}}};
}

std::optional<Molecule> segmentKindOf(std::string_view note)
{
    constexpr auto endings =
        std::to_array<std::string_view>({"", " segment", " region", " portion", " part", " residue", " residues",
                                         " nucleotide", " nucleotides", " bases"});
    const auto kind = note.size() < 3 || note.size() > 20 ? std::nullopt : parseMoltype(note.substr(0, 3));
    return kind && kind != Molecule::Protein && std::ranges::count(endings, lowered(note.substr(3))) > 0 ? kind
                                                                                                         : std::nullopt;
}

} // namespace st26
