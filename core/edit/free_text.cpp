#include "core/edit/free_text.h"
#include "core/vocabulary/annex.h"
#include <unordered_map>

namespace st26 {

std::vector<Address> freeTextsOf(const Listing& listing)
{
    std::vector<Address> places;
    for (int s = 0; s < listing.size(); ++s) {
        const Sequence& sequence = listing.sequence(s);
        const Molecule molecule = moleculeOf(sequence);
        for (int f = 0; f < std::ssize(sequence.features); ++f) {
            for (int q = 0; q < std::ssize(sequence.features[f].qualifiers); ++q) {
                const Qualifier& qualifier = sequence.features[f].qualifiers[q];
                const QualifierSpec* spec = findQualifier(molecule, qualifier.name.trimmed());
                if (spec && spec->languageDependent)
                    places.push_back({Part::QualifierValue, s, f, q});
            }
        }
    }
    return places;
}

std::vector<FreeTextGroup> freeTextGroupsOf(const Listing& listing)
{
    std::vector<FreeTextGroup> groups;
    std::unordered_map<std::string, std::size_t> known;
    std::string key;
    for (const Address& place : freeTextsOf(listing)) {
        const Qualifier& qualifier = listing.sequence(place.sequence).features[place.feature].qualifiers[place.item];
        key.assign(qualifier.name.view())
            .append(1, '\0')
            .append(qualifier.value.view())
            .append(1, '\0')
            .append(qualifier.nonEnglish.view());
        const auto [group, added] = known.try_emplace(key, groups.size());
        if (added)
            groups.push_back({qualifier.name, qualifier.value, qualifier.nonEnglish, {}});
        groups[group->second].places.push_back(place);
    }
    return groups;
}

void identifyFreeText(Draft& draft)
{
    for (const Address& place : freeTextsOf(draft.snapshot())) {
        if (draft.qualifier(place).id.blank())
            draft.set(place.at(Part::QualifierId), draft.newQualifierId());
    }
}

} // namespace st26
