#pragma once

#include "core/xml/builder.h"

#include <string>
#include <string_view>
#include <vector>

namespace st26 {

/// A short cut through SequenceData elements in their usual spelling: the DTD's own tags, and values in printable
/// Basic Latin with the five entities. It takes only text that is certainly well-formed and has no fault of spelling,
/// and stops before anything else.
class PlainScanner {
public:
    enum class Stop : std::uint8_t { NeedsMore, Irregular };

    explicit PlainScanner(ListingBuilder& builder) : builder_(builder) {}

    /// Passes the start of `text` to the builder, removes it, and advances `line`. The first call, and the first after
    /// handOver, must come directly after the end tag of a child of the root.
    Stop scan(std::string_view& text, Line& line);
    /// The elements that it has left open, from the outermost, for a full parser to go on with.
    std::vector<Part> handOver();

private:
    bool takeEntity(std::string_view& text);
    bool takeStartTag(std::string_view& text, Line line);
    bool takeEndTag(std::string_view& text);

    ListingBuilder& builder_;
    std::vector<Part> open_;
};

} // namespace st26
