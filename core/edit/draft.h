#pragma once

#include "core/edit/edit.h"
#include "core/model/address.h"

#include <map>
#include <utility>

namespace st26 {

/// One step of a change, in words: for the preview of a fix, and for its log.
struct Change {
    /// The SEQ ID NO at the time; absent in the general information.
    Text number;
    Message place;
    /// Absent for what was added, or removed.
    Text before;
    Text after;
};

/// A listing being changed. Each sequence is copied once, when it is first changed; the snapshot it started from
/// is untouched. The steps here do just what they say: the other files here keep dependent values right.
class Draft {
public:
    explicit Draft(Listing base) : base_(base), listing_(std::move(base)) {}

    int size() const { return listing_.size() + static_cast<int>(appended_.size()); }
    const Header& header() const { return header_ ? *header_ : *listing_.header; }
    /// References stay good until the next change to that sequence.
    const Entry& entry(int index) const;
    const Sequence& sequence(int index) const { return *entry(index).sequence; }
    const Feature& feature(const Address& address) const
    {
        return sequence(address.sequence).features[address.feature];
    }
    const Qualifier& qualifier(const Address& address) const { return feature(address).qualifiers[address.item]; }
    Text value(const Address& address) const;
    const Markup& markup(const Address& address) const;

    /// Sets a leaf or attribute other than the residues; an absent text removes it.
    void set(const Address& address, Text value);
    void setResidues(int sequence, Residues residues);
    void setLabel(int sequence, Text label);
    /// `what` says what the change amounts to.
    void setMarkup(const Address& address, Markup markup, Change what);
    void clearSpelling(const std::function<bool(const SpellingFault&)>& repaired, Change what);

    /// An index of -1 in `at` appends. Each returns the address of the new node.
    Address insert(Address at, Title title);
    Address insert(Address at, Feature feature);
    Address insert(Address at, Qualifier qualifier);
    /// Removes the title, feature or qualifier that owns the address.
    void remove(const Address& address);

    void replaceSequence(int index, Sequence sequence);
    /// Returns its index.
    int append(Entry entry);
    void replaceEntries(std::vector<Entry> entries);
    void replaceListing(Listing listing);

    /// From now on, steps are recorded; takeChanges gives those since it was last called.
    void keepChanges() { keepsChanges_ = true; }
    std::vector<Change> takeChanges() { return std::exchange(changes_, {}); }
    void record(Change change);

    /// Something that the user must be told, such as a feature that lost its residues.
    void notify(Message notice) { notices_.push_back(std::move(notice)); }
    const std::vector<Message>& notices() const { return notices_; }

    /// A qualifier id that the listing does not use yet.
    Text newQualifierId();

    const Listing& base() const { return base_; }
    /// The listing as it now is. Later steps do not affect it.
    const Listing& snapshot();
    Edit finish(Message title) { return {std::move(title), base_, snapshot()}; }

private:
    struct Touched {
        Entry entry;
        /// The entry's sequence, once this draft has its own copy.
        Sequence* own = nullptr;
    };

    Touched& touch(int index);
    Sequence& ownSequence(int index);
    Header& ownHeader();
    template <class Visitor>
    void changeOwner(const Address& address, const Visitor& visit);
    void record(const Address& address, Text before, Text after);

    Listing base_;
    Listing listing_;
    std::shared_ptr<Header> header_;
    std::map<int, Touched> touched_;
    std::vector<Touched> appended_;
    bool keepsChanges_ = false;
    std::vector<Change> changes_;
    std::vector<Message> notices_;
    std::int64_t lastQualifierId_ = -1;
};

/// A feature, qualifier or sequence on one line.
std::string summaryOf(const Feature& feature);
std::string summaryOf(const Qualifier& qualifier);
std::string summaryOf(const Sequence& sequence);

} // namespace st26
