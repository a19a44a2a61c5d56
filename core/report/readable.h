#pragma once

#include "core/report/paragraphs.h"

namespace st26 {

/// The listing for people: general information, a summary, then each sequence with its features and numbered residues.
Paragraphs readableListing(Listing listing);

/// One sequence of it.
void addSequence(const Listing& listing, int index, const ParagraphSink& sink);

/// The whole, cut into pages of about equal length that can each be made at once.
class ReadablePages {
public:
    ReadablePages() = default;
    explicit ReadablePages(Listing listing);

    int count() const { return static_cast<int>(starts_.size()); }
    int pageOf(int sequence) const;
    Paragraphs page(int index) const;

    /// A sequence is made of blocks: its heading, each feature, and each line of residues.
    struct Place {
        int sequence;
        Position block;
        auto operator<=>(const Place&) const = default;
    };

private:
    Listing listing_;
    std::vector<Paragraph> front_;
    std::vector<Place> starts_;
};

/// "SEQ ID NO 3: DNA, length 62"
QString headingOf(const Entry& entry);

} // namespace st26
