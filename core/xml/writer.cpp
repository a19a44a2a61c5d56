#include "core/xml/writer.h"

#include "core/io/zipped_listing.h"
#include "core/xml/escaping.h"

namespace st26 {
namespace {

using Place = Stray::Place;

/// A node of the model, as the writer needs it, whatever its type.
class Node {
public:
    template <class Type>
    explicit Node(const Type& node, const Entry* entry = nullptr)
        : markup(*node.markup), entry(entry), node_(&node),
          slot_([](const void* self, Part part) { return slotOf(*static_cast<const Type*>(self), part); })
    {
    }

    const Text* slot(Part part) const { return part == Part::Number ? &entry->number : slot_(node_, part); }
    template <class Type>
    const Type& as() const
    {
        return *static_cast<const Type*>(node_);
    }

    const Markup& markup;
    const Entry* entry;

private:
    const void* node_;
    const Text* (*slot_)(const void*, Part);
};

class Writer {
public:
    Writer(const Listing& listing, const ByteSink& sink, const Progress& progress)
        : listing_(listing), sink_(sink), progress_(progress)
    {
        for (std::size_t i = 0; i < partCount; ++i) {
            const auto part = static_cast<Part>(i);
            const std::string indent(depthOf(part), '\t');
            const std::string name(xmlName(part));
            const bool leaf = kindOf(part) == PartKind::Leaf;
            tags_[i] = {indent + '<' + name, (leaf ? "" : indent) + "</" + name + ">\n", leaf, attributesOf(part),
                        childrenOf(part)};
        }
    }

    void write()
    {
        const Node root(*listing_.header);
        out_.append(xmlDeclaration) += '\n';
        out_.append(doctypeOf((*listing_.header)[Part::DtdVersion].trimmed()).declaration()) += '\n';
        element(root, Part::Root);
        straysOnLines(root, Part::Root, Place::After);
        sink_(out_);
    }

private:
    struct Tag {
        std::string open;
        std::string close;
        bool leaf = false;
        std::span<const Part> attributes;
        std::span<const Part> children;
    };

    static std::size_t depthOf(Part part) { return part == Part::Root ? 0 : depthOf(parentOf(part)) + 1; }

    /// How many times the element stands in `node`, which owns its parent.
    std::size_t countOf(const Node& node, Part part) const
    {
        switch (part) {
        case Part::Title:
            return node.as<Header>().titles.size();
        case Part::SequenceData:
            return listing_.size();
        case Part::Feature:
            return node.as<Sequence>().features.size();
        case Part::Qualifier:
            return node.as<Feature>().qualifiers.size();
        case Part::Residues:
            return node.as<Sequence>().residues.present() ? 1 : 0;
        default:
            break;
        }
        const Tag& tag = tags_[indexOf(part)];
        const auto hasValue = [&](Part leaf) { return node.slot(leaf)->present(); };
        if (tag.leaf)
            return hasValue(part) || std::ranges::any_of(tag.attributes, hasValue) ? 1 : 0;
        return node.markup.isBare(part) ||
               std::ranges::any_of(tag.children, [&](Part c) { return countOf(node, c) > 0; });
    }

    void child(const Node& node, Part part, std::size_t index)
    {
        switch (part) {
        case Part::Title:
            return element(Node(node.as<Header>().titles[index]), part);
        case Part::SequenceData:
            written_ = static_cast<int>(index);
            return element(Node(listing_.sequence(written_), &listing_.entries[written_]), part);
        case Part::Feature:
            return element(Node(node.as<Sequence>().features[index]), part);
        case Part::Qualifier:
            return element(Node(node.as<Feature>().qualifiers[index]), part);
        default:
            return element(node, part);
        }
    }

    void element(const Node& node, Part part)
    {
        const Tag& tag = tags_[indexOf(part)];
        straysOnLines(node, part, Place::Before);
        out_ += tag.open;
        for (const Part attribute : tag.attributes) {
            if (const Text* value = node.slot(attribute); value->present()) {
                out_.append(" ").append(xmlName(attribute)).append("=\"");
                appendEscaped(out_, value->view(), true);
                out_ += '"';
            }
        }
        for (const Stray& stray : node.markup.strays) {
            if (stray.anchor == part && stray.kind == Stray::Kind::Attribute)
                out_.append(" ").append(stray.xml.view());
        }
        if (tag.leaf)
            leafContent(node, part);
        else
            containerContent(node, part);
        flushIfFull();
    }

    void leafContent(const Node& node, Part part)
    {
        const Residues* residues = part == Part::Residues ? &node.as<Sequence>().residues : nullptr;
        const std::string_view text = residues ? std::string_view() : node.slot(part)->view();
        const std::size_t size = residues ? residues->size() : text.size();
        const auto inside = [&](const Stray& stray) {
            return stray.anchor == part && stray.place == Place::Inside && stray.kind != Stray::Kind::Attribute;
        };
        if (size == 0 && std::ranges::none_of(node.markup.strays, inside)) {
            out_ += "/>\n";
            return;
        }

        std::size_t done = 0;
        const auto writeUpTo = [&](std::size_t end) {
            // An edit may have left an offset in the middle of a character.
            const auto byteAt = [&](std::size_t at) { return residues ? residues->at(Position(at)) : text[at]; };
            for (end = std::clamp(end, done, size); end < size && (byteAt(end) & 0xC0) == 0x80;)
                ++end;
            if (residues) {
                residues->forEachPiece({Position(done), Position(end)}, [&](std::string_view piece) {
                    appendEscaped(out_, piece);
                    flushIfFull();
                });
            } else {
                appendEscaped(out_, text.substr(done, end - done));
            }
            done = end;
        };
        out_ += '>';
        for (const Stray& stray : node.markup.strays) {
            if (inside(stray)) {
                writeUpTo(stray.offset);
                out_ += stray.xml.view();
            }
        }
        writeUpTo(size);
        out_ += tags_[indexOf(part)].close;
    }

    void containerContent(const Node& node, Part part)
    {
        out_ += ">\n";
        const auto order = std::ranges::find(node.markup.orders, part, &ChildOrder::container);
        if (order != node.markup.orders.end()) {
            childrenAsRead(node, *order);
        } else {
            for (const Part kind : tags_[indexOf(part)].children)
                children(node, kind, 0, countOf(node, kind));
        }
        straysOnLines(node, part, Place::Inside);
        out_ += tags_[indexOf(part)].close;
    }

    void children(const Node& node, Part part, std::size_t begin, std::size_t end)
    {
        if (end == 0 && !node.markup.strays.empty())
            orphans(node, part);
        for (std::size_t i = begin; i < end; ++i)
            child(node, part, i);
    }

    /// The last run of an element takes all that are left, and new elements go where the DTD wants them.
    void childrenAsRead(const Node& node, const ChildOrder& order)
    {
        auto runs = order.runs;
        for (const Part part : childrenOf(order.container)) {
            if (std::ranges::find(runs, part, &ChildOrder::Run::part) == runs.end())
                runs.insert(std::ranges::find_if(runs, [&](const auto& run) { return run.part > part; }), {part, 0});
        }
        std::array<std::size_t, partCount> done{};
        for (auto run = runs.begin(); run != runs.end(); ++run) {
            const bool last = std::ranges::find(run + 1, runs.end(), run->part, &ChildOrder::Run::part) == runs.end();
            const std::size_t count = countOf(node, run->part);
            std::size_t& begin = done[indexOf(run->part)];
            const std::size_t end = last ? count : std::min(count, begin + run->count);
            if (last || end > 0)
                children(node, run->part, begin, end);
            begin = end;
        }
    }

    /// What stood by or in an element that an edit has removed keeps its place.
    void orphans(const Node& node, Part part)
    {
        straysOnLines(node, part, Place::Before);
        for (const Part inner : childrenOf(part))
            orphans(node, inner);
        straysOnLines(node, part, Place::Inside);
    }

    void straysOnLines(const Node& node, Part anchor, Place place)
    {
        for (const Stray& stray : node.markup.strays) {
            if (stray.anchor == anchor && stray.place == place && stray.kind != Stray::Kind::Attribute)
                out_.append(depthOf(anchor) + (place == Place::Inside ? 1 : 0), '\t').append(stray.xml.view()) += '\n';
        }
    }

    void flushIfFull()
    {
        if (out_.size() < (1U << 18U))
            return;
        sink_(out_);
        out_.clear();
        if (progress_)
            progress_(static_cast<double>(written_) / std::max(1, listing_.size()));
    }

    const Listing& listing_;
    const ByteSink& sink_;
    const Progress& progress_;
    std::array<Tag, partCount> tags_;
    std::string out_;
    int written_ = 0;
};

} // namespace

std::string Doctype::declaration() const
{
    return "<!DOCTYPE ST26SequenceListing PUBLIC \"" + publicId + "\" \"" + systemId + "\">";
}

Doctype doctypeOf(std::string_view dtdVersion)
{
    const bool known = dtdVersion.size() == 4 && dtdVersion >= "V1_0" && dtdVersion <= "V1_3";
    const std::string minor(1, known ? dtdVersion.back() : '3');
    return {"-//WIPO//DTD Sequence Listing 1." + minor + "//EN", "ST26SequenceListing_V1_" + minor + ".dtd"};
}

void writeListing(const Listing& listing, const ByteSink& sink, const Progress& progress)
{
    Writer(listing, sink, progress).write();
}

std::string toXml(const Listing& listing)
{
    std::string xml;
    writeListing(listing, [&](std::string_view bytes) { xml += bytes; });
    return xml;
}

FileDigest saveListing(const Listing& listing, const QString& path, const Progress& progress)
{
    if (!nameOfZippedListing(path).isEmpty())
        throw Failure(
            Message::tr("%1 is a zip archive, into which a listing is never saved. Give the output another name.")
                .with(path));
    Digester digester;
    replaceFile(path, [&](const ByteSink& sink) {
        writeListing(
            listing,
            [&](std::string_view bytes) {
                digester.add(bytes);
                sink(bytes);
            },
            progress);
    });
    return digester.finish();
}

} // namespace st26
