#pragma once

#include "core/model/listing.h"

namespace st26 {

/// One part of one node of a listing. Indexes count from 0 and are -1 where they do not apply.
struct Address {
    Part part = Part::Root;
    int sequence = -1;
    int feature = -1;
    /// The qualifier or the title.
    int item = -1;

    /// Another part of the same node, or of a node that holds it.
    Address at(Part other) const
    {
        const Owner owner = ownerOf(other);
        return {other, owner >= Owner::Sequence ? sequence : -1, owner >= Owner::Feature ? feature : -1,
                owner == Owner::Qualifier || owner == Owner::Title ? item : -1};
    }
    Address qualifier(int index, Part other = Part::QualifierValue) const { return {other, sequence, feature, index}; }

    bool operator==(const Address&) const = default;
};

/// Calls `visit` with the node of `sequence` that owns the address.
template <class SequenceType, class Visitor>
decltype(auto) visitInSequence(SequenceType& sequence, const Address& address, const Visitor& visit)
{
    if (ownerOf(address.part) == Owner::Qualifier)
        return visit(sequence.features[address.feature].qualifiers[address.item]);
    if (ownerOf(address.part) == Owner::Feature)
        return visit(sequence.features[address.feature]);
    return visit(sequence);
}

/// Calls `visit` with the header or the title that owns the address.
template <class HeaderType, class Visitor>
decltype(auto) visitInHeader(HeaderType& header, const Address& address, const Visitor& visit)
{
    if (ownerOf(address.part) == Owner::Title)
        return visit(header.titles[address.item]);
    return visit(header);
}

/// False if an index of the address is missing or out of range.
bool exists(const Listing& listing, const Address& address);
/// Absent for containers and residues.
Text valueAt(const Listing& listing, const Address& address);
/// The line of the part, or else of the nearest element around it.
Line lineAt(const Listing& listing, Address address);

} // namespace st26
