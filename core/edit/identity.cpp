#include "core/edit/identity.h"
#include <map>

namespace st26 {

Listing withIdentityOf(const Listing& old, Listing fresh)
{
    std::vector<Entry> entries = fresh.entries.slice(0, fresh.size());
    std::vector<bool> claimed(old.size());
    std::vector<bool> placed(entries.size());
    const auto match = [&](bool byNumber, bool byResidues) {
        const auto keyOf = [&](const Entry& entry) {
            return (byNumber ? entry.number.str() : "") + ' ' + (byResidues ? entry.sequence->residues.str() : "");
        };
        std::multimap<std::size_t, int> open;
        for (int i = 0; i < old.size(); ++i) {
            if (!claimed[i])
                open.emplace(std::hash<std::string>()(keyOf(old.entries[i])), i);
        }
        for (std::size_t i = 0; i < entries.size(); ++i) {
            if (placed[i])
                continue;
            const std::size_t key = std::hash<std::string>()(keyOf(entries[i]));
            const auto found = open.lower_bound(key);
            if (found == open.end() || found->first != key)
                continue;
            const Entry& before = old.entries[found->second];
            entries[i].id = before.id;
            entries[i].label = before.label;
            if (*entries[i].sequence == *before.sequence)
                entries[i].sequence = before.sequence;
            placed[i] = claimed[found->second] = true;
            open.erase(found);
        }
    };
    match(true, true);
    match(false, true);
    match(true, false);
    fresh.entries = SharedVector<Entry>(std::move(entries));
    return fresh;
}

} // namespace st26
