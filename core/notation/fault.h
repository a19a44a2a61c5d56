#pragma once

#include "core/notation/plain_text.h"
#include "core/notation/reading.h"

namespace st26 {

/// Why one way of reading a text ends. Most are never shown, so the words come later.
struct Fault {
    enum class Kind : std::uint8_t {
        Empty,
        NoSymbol,
        UnknownToken,
        NotInNotation,
        Word,
        Number,
        Count,
        OpenCount,
        TooMany,
        TooDeep,
        Unpaired,
        BareBrackets,
        Hyphen,
        Link,
        InnerGroup,
        WrongEnd,
        DForm,
        Shorthand,
        Helm,
        /// An answer that the rest of the text rules out.
        RuledOut,
    };

    Kind kind;
    /// In the plain text.
    Span at;
};

Refusal refusalOf(const Fault& fault, const PlainText& text, bool protein);

} // namespace st26
