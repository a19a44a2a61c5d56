#pragma once

#include "core/model/markup.h"

#include <optional>

namespace st26 {

struct TextPatch {
    std::size_t offset = 0;
    std::size_t length = 0;
    std::string replacement{};
};

/// The one evident way to mend a fault in the text of a file. It always needs review.
struct TextRepair {
    Message title;
    /// In ascending order.
    std::vector<TextPatch> patches;

    std::string appliedTo(std::string_view text) const;
};

/// Why a file could not be read as a listing.
struct Malformation {
    enum class Kind : std::uint8_t { Syntax, Encoding, Entities, OtherRoot, OtherFormat };

    Kind kind = Kind::Syntax;
    Line line = 1;
    /// In characters from 1; 0 if unknown.
    int column = 0;
    Message message{};
    std::optional<TextRepair> repair{};
};

/// Finds the cause of what the XML parser reported about `text`: often an earlier place, and always plainer words.
Malformation diagnose(std::string_view text, Malformation reported);

/// A malformation at a byte of `text`.
Malformation malformationAt(std::string_view text, std::size_t offset, Message message);

} // namespace st26
