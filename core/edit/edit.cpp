#include "core/edit/edit.h"

#include "core/base/strings.h"

#include <unordered_map>

namespace st26 {

Edit::Edit(Message title, const Listing& before, const Listing& after) : title_(std::move(title))
{
    if (before.header != after.header && *before.header != *after.header) {
        headerBefore_ = before.header;
        headerAfter_ = after.header;
    }
    const auto compare = [&](int from, int to) {
        const Entry& a = before.entries[from];
        const Entry& b = after.entries[to];
        if (a.number != b.number || a.label != b.label || (a.sequence != b.sequence && *a.sequence != *b.sequence))
            replacements_.push_back({from, a, b});
    };

    const int common = std::min(before.size(), after.size());
    int start = common;
    for (const int index : before.entries.differences(after.entries)) {
        if (before.entries[index].id != after.entries[index].id) {
            start = index;
            break;
        }
        compare(index, index);
    }
    if (start == before.size() && start == after.size())
        return;

    int kept = 0;
    while (kept < common - start &&
           before.entries[before.size() - 1 - kept].id == after.entries[after.size() - 1 - kept].id)
        ++kept;
    splice_ = {start, before.entries.slice(start, before.size() - kept),
               after.entries.slice(start, after.size() - kept)};
    for (; kept > 0; --kept)
        compare(before.size() - kept, after.size() - kept);
}

int Edit::touchedCount() const
{
    std::unordered_map<EntryId, const Sequence*> touched;
    for (const Entry& entry : splice_.removed)
        touched.emplace(entry.id, entry.sequence.get());
    for (const Entry& entry : splice_.inserted) {
        if (const auto [place, added] = touched.emplace(entry.id, nullptr);
            !added && place->second == entry.sequence.get())
            touched.erase(place);
    }
    const auto altered = [](const Replacement& r) { return r.before.sequence != r.after.sequence; };
    return static_cast<int>(std::ssize(touched) + std::ranges::count_if(replacements_, altered));
}

Listing Edit::appliedTo(Listing listing) const
{
    if (touchesHeader())
        listing.header = headerAfter_;
    std::vector<std::pair<int, Entry>> changes;
    changes.reserve(replacements_.size());
    for (const Replacement& replacement : replacements_)
        changes.emplace_back(replacement.at, replacement.after);
    listing.entries.assign(changes);
    if (moves())
        listing.entries.splice(splice_.at, static_cast<int>(splice_.removed.size()), splice_.inserted);
    return listing;
}

Edit Edit::inverted() const
{
    Edit inverse = *this;
    std::swap(inverse.headerBefore_, inverse.headerAfter_);
    std::swap(inverse.splice_.removed, inverse.splice_.inserted);
    const auto growth = static_cast<int>(std::ssize(splice_.inserted) - std::ssize(splice_.removed));
    for (Replacement& replacement : inverse.replacements_) {
        std::swap(replacement.before, replacement.after);
        replacement.at += moves() && replacement.at >= splice_.at ? growth : 0;
    }
    return inverse;
}

std::vector<Renumbering> renumberingsOf(const Edit& edit)
{
    std::unordered_map<EntryId, Text> numbers;
    for (const Entry& entry : edit.splice().inserted)
        numbers.emplace(entry.id, entry.number);
    std::vector<Renumbering> rows;
    for (const Entry& entry : edit.splice().removed)
        rows.push_back({entry.number, numbers[entry.id], entry.label});
    for (const Replacement& replacement : edit.replacements())
        rows.push_back({replacement.before.number, replacement.after.number, replacement.before.label});
    std::erase_if(rows, [](const Renumbering& row) { return row.before == row.after; });
    std::ranges::stable_sort(rows, {}, [](const Renumbering& row) { return parseCount(row.before.trimmed()); });
    return rows;
}

} // namespace st26
