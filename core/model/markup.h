#pragma once

#include "core/model/part.h"

#include <algorithm>

/// What a file holds besides the values that the DTD provides for. It is kept so that saving loses nothing.
namespace st26 {

/// A line of the file that was read, from 1; 0 for what was never in a file.
using Line = std::uint32_t;

/// The lines on which the parts from First to Last were read. They take no part in comparisons.
template <Part First, Part Last>
struct Lines {
    std::array<Line, indexOf(Last) - indexOf(First) + 1> lines{};

    Line& operator[](Part part) { return lines[indexOf(part) - indexOf(First)]; }
    Line operator[](Part part) const { return lines[indexOf(part) - indexOf(First)]; }
    bool operator==(const Lines& /*other*/) const { return true; }
};

/// A comment, or anything else that the DTD has no place for, tied to a part that it stands by.
struct Stray {
    enum class Kind : std::uint8_t { Comment, Instruction, Element, Attribute, Characters };
    enum class Place : std::uint8_t { Before, Inside, After };

    Kind kind = Kind::Comment;
    Place place = Place::Inside;
    Part anchor = Part::Root;
    /// Inside a leaf, the byte of its value before which this stands. Inside a container it stands last.
    std::size_t offset = 0;
    /// Of the element or attribute.
    Text name{};
    /// As it is written.
    Text xml{};
    /// The characters it holds, without tags.
    Text content{};
    Line line = 0;

    bool breaksDtd() const { return kind != Kind::Comment && kind != Kind::Instruction; }
    /// The element that holds it.
    Part holder() const { return place == Place::Inside ? anchor : parentOf(anchor); }
    bool operator==(const Stray& other) const
    {
        return kind == other.kind && place == other.place && anchor == other.anchor && offset == other.offset &&
               xml == other.xml;
    }
};

/// The children of a container whose order is not the DTD's, as runs of one element.
struct ChildOrder {
    struct Run {
        Part part;
        std::size_t count;
        bool operator==(const Run&) const = default;
    };

    Part container;
    std::vector<Run> runs;
    bool operator==(const ChildOrder&) const = default;
};

struct Markup {
    std::vector<Stray> strays;
    std::vector<ChildOrder> orders;
    /// Containers that were there with none of their children.
    std::vector<Part> bare;

    bool isBare(Part container) const { return std::ranges::find(bare, container) != bare.end(); }
    bool operator==(const Markup&) const = default;
};

/// The Markup of one node. A regular node has none and pays for a pointer.
class MarkupRef {
public:
    MarkupRef() = default;
    explicit MarkupRef(Markup markup)
    {
        if (markup != Markup())
            markup_ = std::make_shared<const Markup>(std::move(markup));
    }

    explicit operator bool() const { return markup_ != nullptr; }
    const Markup& operator*() const
    {
        static const Markup none;
        return markup_ ? *markup_ : none;
    }
    const Markup* operator->() const { return &**this; }
    bool operator==(const MarkupRef& other) const { return markup_ == other.markup_ || **this == *other; }

private:
    std::shared_ptr<const Markup> markup_;
};

/// A fault in how the file was spelt, not in what it said. The writer does not reproduce it.
struct SpellingFault {
    enum class Kind : std::uint8_t {
        NoDeclaration,
        LateDeclaration,
        WrongDeclaration,
        NoDoctype,
        MisplacedDoctype,
        WrongDoctype,
        Encoding,
        NumericReference,
        RawReservedCharacter,
    };

    Kind kind;
    Line line = 0;
    /// What was found first.
    Text found{};
    /// The SEQ ID NO in which it was found, if any.
    Text number{};
    std::int64_t count = 1;

    bool operator==(const SpellingFault&) const = default;
};

} // namespace st26
