#pragma once

#include "core/io/files.h"
#include "core/model/listing.h"

namespace st26 {

/// A report as a run of paragraphs, from which its text, its HTML and its printed pages are all made.
struct Paragraph {
    enum class Style : std::uint8_t {
        Title,
        Heading,
        Body,
        /// A label, with the text beside it.
        Field,
        /// A field that belongs to the one above.
        Detail,
        /// One line of fixed width.
        Fixed,
    };

    Style style;
    QString text;
    QString label{};
};

using ParagraphSink = std::function<void(const Paragraph&)>;
/// Gives each paragraph of a report to the sink, the title first.
using Paragraphs = std::function<void(const ParagraphSink&)>;

void writeText(const Paragraphs& report, const ByteSink& sink);
/// One file, with no script and no outside resource.
void writeHtml(const Paragraphs& report, const ByteSink& sink);

} // namespace st26
