#include "core/model/address.h"

namespace st26 {
namespace {

template <class Visitor>
auto visitOwner(const Listing& listing, const Address& address, const Visitor& visit)
{
    if (ownerOf(address.part) >= Owner::Sequence)
        return visitInSequence(listing.sequence(address.sequence), address, visit);
    return visitInHeader(*listing.header, address, visit);
}

} // namespace

bool exists(const Listing& listing, const Address& address)
{
    const auto within = [](int index, const auto& items) { return index >= 0 && index < std::ssize(items); };
    const Owner owner = ownerOf(address.part);
    if (owner < Owner::Sequence)
        return owner == Owner::Header || within(address.item, listing.header->titles);
    if (!within(address.sequence, listing.entries))
        return false;
    const auto& features = listing.sequence(address.sequence).features;
    if (owner == Owner::Sequence)
        return true;
    return within(address.feature, features) &&
           (owner == Owner::Feature || within(address.item, features[address.feature].qualifiers));
}

Text valueAt(const Listing& listing, const Address& address)
{
    if (!exists(listing, address))
        return {};
    if (address.part == Part::Number)
        return listing.entries[address.sequence].number;
    const Text* slot = visitOwner(listing, address, [&](const auto& node) { return slotOf(node, address.part); });
    return slot ? *slot : Text();
}

Line lineAt(const Listing& listing, Address address)
{
    while (true) {
        const Line line = exists(listing, address)
                              ? visitOwner(listing, address, [&](const auto& node) { return node.lines[address.part]; })
                              : 0;
        if (line != 0 || address.part == Part::Root)
            return line;
        address = address.at(parentOf(address.part));
    }
}

} // namespace st26
