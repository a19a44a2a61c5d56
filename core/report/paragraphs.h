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
        /// A field that stands apart, as one of a list.
        Item,
        /// A field that belongs to the one above.
        Detail,
        /// Lines of fixed width, which stay on one page.
        Fixed,
    };

    Style style;
    QString text;
    QString label{};
    /// Of a title, what each footer names. Of a heading or an item, what heads a page on to which its part runs.
    QString running{};
    /// The characters of fixed text that stand out, ascending.
    std::vector<int> marked{};

    bool labelled() const { return style == Style::Field || style == Style::Item || style == Style::Detail; }
};

using ParagraphSink = std::function<void(const Paragraph&)>;
/// Gives each paragraph of a report to the sink, the title first.
using Paragraphs = std::function<void(const ParagraphSink&)>;

/// For a footer: the application's number and file reference, as far as the listing has them.
QString applicationOf(const Listing& listing);

void writeText(const Paragraphs& report, const ByteSink& sink);
/// One file, with no script and no outside resource.
void writeHtml(const Paragraphs& report, const ByteSink& sink);

} // namespace st26
