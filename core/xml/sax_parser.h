#pragma once

#include "core/io/files.h"
#include "core/xml/builder.h"
#include "core/xml/malformation.h"
#include "core/xml/reader.h"

namespace st26 {

/// Feeds UTF-8 through libxml2 into a ListingBuilder, and notes faults of spelling on the way. It never reads a DTD
/// or an entity from anywhere.
class SaxParser {
public:
    /// `firstLine` is the line of the file on which the text that is fed begins.
    SaxParser(ListingBuilder& builder, Line firstLine, ShortCuts shortCuts);
    ~SaxParser();
    SaxParser(const SaxParser&) = delete;
    SaxParser& operator=(const SaxParser&) = delete;

    /// False once the text has proved not to be a well-formed listing. Throws Failure past a limit.
    bool feed(std::string_view bytes, bool last);
    const std::optional<Malformation>& malformation() const;

private:
    struct State;
    std::unique_ptr<State> state_;
};

} // namespace st26
