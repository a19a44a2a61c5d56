#pragma once

#include "core/model/listing.h"

namespace st26 {

/// Entries from `at` give way to others.
struct Splice {
    int at = 0;
    std::vector<Entry> removed;
    std::vector<Entry> inserted;
};

/// An entry that changes and stays in its place.
struct Replacement {
    int at = 0;
    Entry before;
    Entry after;
};

/// A change to a listing, as a value that can be inverted. It shares its sequences with the snapshots on either
/// side. Replacements lie outside the splice; their indexes are those from before it.
class Edit {
public:
    Edit() = default;
    /// The edit that turns one snapshot into another.
    Edit(Message title, const Listing& before, const Listing& after);

    const Message& title() const { return title_; }
    bool empty() const { return !touchesHeader() && replacements_.empty() && !moves(); }
    bool touchesHeader() const { return headerBefore_ != headerAfter_; }
    /// True if sequences come, go or change places.
    bool moves() const { return !splice_.removed.empty() || !splice_.inserted.empty(); }
    const std::vector<Replacement>& replacements() const { return replacements_; }
    const Splice& splice() const { return splice_; }
    /// How many sequences it adds, removes or alters in more than their number.
    int touchedCount() const;

    Listing appliedTo(Listing listing) const;
    Edit inverted() const;

private:
    Message title_;
    std::shared_ptr<const Header> headerBefore_;
    std::shared_ptr<const Header> headerAfter_;
    std::vector<Replacement> replacements_;
    Splice splice_;
};

/// A sequence whose SEQ ID NO an edit changes. `after` is absent if it is deleted.
struct Renumbering {
    Text before;
    Text after;
    Text label;
};

std::vector<Renumbering> renumberingsOf(const Edit& edit);

} // namespace st26
