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

} // namespace st26
