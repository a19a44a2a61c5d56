#include "core/model/listing.h"

#include "core/base/strings.h"

namespace st26 {

bool Feature::is(std::string_view wanted) const
{
    return equalsIgnoringCase(key.trimmed(), wanted);
}

int Feature::find(std::string_view name) const
{
    for (int i = 0; i < std::ssize(qualifiers); ++i) {
        if (equalsIgnoringCase(qualifiers[i].name.trimmed(), name))
            return i;
    }
    return -1;
}

std::string_view Feature::valueOf(std::string_view name) const
{
    const int index = find(name);
    return index < 0 ? std::string_view() : qualifiers[index].value.trimmed();
}

int Sequence::source() const
{
    const auto found = std::ranges::find_if(features, [](const Feature& feature) { return feature.is("source"); });
    return found == features.end() ? -1 : static_cast<int>(found - features.begin());
}

std::string_view Sequence::sourceValue(std::string_view qualifier) const
{
    const int index = source();
    return index < 0 ? std::string_view() : features[index].valueOf(qualifier);
}

EntryId newEntryId()
{
    static std::atomic<std::uint64_t> last{0};
    return EntryId{last.fetch_add(1, std::memory_order_relaxed) + 1};
}

int Listing::indexOfNumber(std::int64_t number) const
{
    const auto hasNumber = [&](int index) { return parseCount(entries[index].number.trimmed()) == number; };
    if (number >= 1 && number <= size() && hasNumber(static_cast<int>(number - 1)))
        return static_cast<int>(number - 1);
    for (int i = 0; i < size(); ++i) {
        if (hasNumber(i))
            return i;
    }
    return -1;
}

int Listing::indexOfId(EntryId id) const
{
    for (int i = 0; i < size(); ++i) {
        if (entries[i].id == id)
            return i;
    }
    return -1;
}

bool sameContent(const Listing& a, const Listing& b)
{
    if (a.size() != b.size() || a.header->values != b.header->values || a.header->titles != b.header->titles ||
        a.header->markup != b.header->markup)
        return false;
    return std::ranges::all_of(a.entries.differences(b.entries), [&](int i) {
        return a.entries[i].number == b.entries[i].number && a.sequence(i) == b.sequence(i);
    });
}

Text* slotOf(Header& header, Part part)
{
    return kindOf(part) == PartKind::Container ? nullptr : &header[part];
}

Text* slotOf(Title& title, Part part)
{
    return part == Part::Title ? &title.text : &title.language;
}

Text* slotOf(Sequence& sequence, Part part)
{
    switch (part) {
    case Part::Length:
        return &sequence.length;
    case Part::Moltype:
        return &sequence.moltype;
    case Part::Division:
        return &sequence.division;
    case Part::SeqId:
        return &sequence.seqId;
    default:
        return nullptr;
    }
}

Text* slotOf(Feature& feature, Part part)
{
    if (part == Part::Key)
        return &feature.key;
    return part == Part::Location ? &feature.location : nullptr;
}

Text* slotOf(Qualifier& qualifier, Part part)
{
    switch (part) {
    case Part::QualifierId:
        return &qualifier.id;
    case Part::QualifierName:
        return &qualifier.name;
    case Part::QualifierValue:
        return &qualifier.value;
    case Part::NonEnglishValue:
        return &qualifier.nonEnglish;
    default:
        return nullptr;
    }
}

Listing partOfListing(const Listing& listing, std::span<const int> indexes)
{
    std::vector<Entry> entries;
    entries.reserve(indexes.size());
    for (const int index : indexes)
        entries.push_back(listing.entries[index]);
    return {listing.header, SharedVector<Entry>(std::move(entries))};
}

} // namespace st26
