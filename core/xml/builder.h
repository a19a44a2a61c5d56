#pragma once

#include "core/model/listing.h"

#include <optional>

namespace st26 {

struct XmlAttribute {
    /// With its prefix.
    std::string_view name;
    std::string_view value;
};

struct Shape {
    std::string_view name;
    std::span<const Part> children;
};

/// The part table without its indirection: this is consulted for every tag.
const std::array<Shape, partCount>& shapes();
inline const Shape& shapeOf(Part part)
{
    static const Shape* const table = shapes().data();
    return table[indexOf(part)];
}

/// Builds a listing from the events of a well-formed XML document. Whatever the DTD has no place for becomes Markup.
class ListingBuilder {
public:
    ListingBuilder();

    /// The caller has checked that the first element is the root of a listing.
    void startElement(std::string_view name, std::span<const XmlAttribute> attributes, Line line);
    void endElement(std::string_view name);
    void characters(std::string_view text, Line line);
    /// A comment or a processing instruction, as it is written.
    void remark(Stray::Kind kind, const std::string& xml, Line line);
    /// Counts a fault of spelling; those of one kind in one sequence are one fault.
    void noteSpelling(SpellingFault::Kind kind, std::string_view found, Line line);

    /// For a caller that knows the parts: `child` is one that the DTD allows in the open element.
    bool hasPlaceFor(Part child) const
    {
        return repeats(child) || (frames_[depth_ - 1].seen >> indexOf(child) & 1U) == 0;
    }
    void open(Part part, std::span<const XmlAttribute> attributes, Line line);
    void appendValue(std::string_view text);

    bool inValue() const { return depth_ > 0 && frames_[depth_ - 1].leaf; }
    std::size_t depth() const { return depth_ + foreignDepth_; }
    const Header& header() const { return header_; }
    Listing finish();

private:
    struct Frame {
        Part part = Part::Root;
        bool leaf = false;
        bool disordered = false;
        std::uint64_t seen = 0;
        std::vector<ChildOrder::Run> runs;
        /// Strays that wait to learn which child they stand before.
        std::vector<Stray> pending;
    };

    template <class Visitor>
    decltype(auto) visitOwner(Part part, const Visitor& visit);
    Markup& markupOf(Part part) { return markups_[static_cast<std::size_t>(ownerOf(part))]; }
    Frame& top() { return frames_[depth_ - 1]; }

    std::optional<Part> expectedChild(std::string_view name);

    void closeLeaf(Part part);
    void closeContainer(Frame& frame);
    void closeNode(Part part);
    void adoptPending(std::vector<Stray>& pending, Stray::Place place, Part anchor);
    void addStray(Stray stray);
    void flushStrayText();

    Text intern(std::string_view text);

    /// The DTD nests eight deep.
    std::array<Frame, 8> frames_;
    std::size_t depth_ = 0;
    std::vector<Stray> outside_;

    /// The element being copied as it is, because the DTD has no place for it.
    Stray foreign_;
    std::string foreignXml_;
    std::string foreignText_;
    std::size_t foreignDepth_ = 0;

    std::string text_;
    Line textLine_ = 0;
    std::vector<Text> pieces_;
    std::vector<Text> recent_;

    Header header_;
    Title title_;
    Text number_;
    Sequence sequence_;
    Feature feature_;
    Qualifier qualifier_;
    std::array<Markup, 5> markups_;
    std::vector<Entry> entries_;
    std::vector<Feature> features_;
    std::vector<Qualifier> qualifiers_;
};

} // namespace st26
