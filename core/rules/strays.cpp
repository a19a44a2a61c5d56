#include "core/rules/strays.h"

#include "core/base/strings.h"
#include "core/xml/reader.h"
#include "core/xml/writer.h"

#include <unordered_map>

namespace st26 {
namespace {

void rereadWhole(Draft& draft)
{
    const Listing before = draft.snapshot();
    ReadResult read = readListing(toXml(before));
    if (read.malformation)
        return;
    std::unordered_map<std::string_view, const Entry*> known;
    for (int i = 0; i < before.size(); ++i)
        known.emplace(before.entries[i].number.view(), &before.entries[i]);
    std::vector<Entry> entries = read.listing.entries.slice(0, read.listing.size());
    for (Entry& entry : entries) {
        if (const auto old = known.extract(entry.number.view()))
            entry = {entry.number, entry.sequence, old.mapped()->label, old.mapped()->id};
    }
    draft.replaceListing({read.listing.header, SharedVector<Entry>(std::move(entries))});
}

void reread(Draft& draft, const Address& address, Part holder)
{
    if (ownerOf(holder) < Owner::Sequence) {
        rereadWhole(draft);
        return;
    }
    const ReadResult read = readListing(toXml({.entries = SharedVector<Entry>({draft.entry(address.sequence)})}));
    if (read.listing.size() != 1)
        return;
    draft.replaceSequence(address.sequence, read.listing.sequence(0));
    draft.set({Part::Number, address.sequence}, read.listing.entries[0].number);
}

} // namespace

std::optional<Part> misnamedPart(const Stray& stray)
{
    if (stray.kind != Stray::Kind::Element && stray.kind != Stray::Kind::Attribute)
        return std::nullopt;
    std::string_view name = stray.name.view();
    // Some printings of the standard have this name.
    if (name == "INSDFeature_qualifiers")
        name = "INSDFeature_qual";
    for (std::size_t i = 0; i < partCount; ++i) {
        if (xmlName(static_cast<Part>(i)) == name)
            return std::nullopt;
    }
    name.remove_prefix(name.find(':') + 1);
    std::optional<Part> best;
    int limit = name.size() < 6 ? 0 : 2;
    for (const Part part :
         stray.kind == Stray::Kind::Element ? childrenOf(stray.holder()) : attributesOf(stray.anchor)) {
        if (const int distance = editDistance(name, xmlName(part), limit); distance <= limit) {
            best = part;
            limit = distance;
        }
    }
    return best;
}

std::optional<Part> missingWrapper(const Stray& stray)
{
    if (stray.kind != Stray::Kind::Element || stray.holder() == Part::Root)
        return std::nullopt;
    for (const Part child : childrenOf(stray.holder())) {
        const auto inner = childrenOf(child);
        if (std::ranges::find(inner, stray.name.view(), xmlName) != inner.end())
            return child;
    }
    return std::nullopt;
}

bool strayHolds(const Markup& markup, Part part)
{
    return std::ranges::any_of(markup.strays, [&](const Stray& stray) {
        return misnamedPart(stray) == part ||
               (stray.kind == Stray::Kind::Element && contains(stray.xml.view(), std::string(xmlName(part)) + '>'));
    });
}

void renameStray(Draft& draft, const Address& address, const Stray& stray, Part part)
{
    Markup markup = draft.markup(address);
    const auto found = std::ranges::find(markup.strays, stray);
    if (found == markup.strays.end())
        return;
    const std::string_view name = xmlName(part);
    const std::size_t size = stray.name.view().size();
    std::string xml = stray.xml.str();
    if (stray.kind == Stray::Kind::Element)
        xml.replace(xml.size() - size - 1, size, name).replace(1, size, name);
    else
        xml.replace(0, size, name);
    found->xml = xml;
    found->name = name;
    draft.setMarkup(address, std::move(markup), {{}, labelOf(stray.holder()), stray.name, name});
    reread(draft, address, stray.holder());
}

void wrapStrays(Draft& draft, const Address& address, Part wrapper)
{
    Markup markup = draft.markup(address);
    const auto belongs = [&](const Stray& stray) { return missingWrapper(stray) == wrapper; };
    const auto first = std::ranges::find_if(markup.strays, belongs);
    if (first == markup.strays.end())
        return;
    const std::string name(xmlName(wrapper));
    std::string xml = '<' + name + '>';
    for (const Stray& stray : markup.strays)
        xml += belongs(stray) ? stray.xml.view() : "";
    first->xml = xml + "</" + name + '>';
    first->name = name;
    std::erase_if(markup.strays, belongs);
    draft.setMarkup(address, std::move(markup), {{}, labelOf(parentOf(wrapper)), {}, '<' + name + '>'});
    reread(draft, address, parentOf(wrapper));
}

} // namespace st26
