#pragma once

#include "core/rules/finding.h"
#include "core/xml/malformation.h"

namespace st26 {

/// The findings for one snapshot of a listing, in the order of its file. Immutable, and cheap to copy.
class Findings {
public:
    using Group = std::shared_ptr<const std::vector<Finding>>;

    Findings() : Findings({}, {}) {}
    /// The group of the general information, then those of the sequences that have findings.
    Findings(Listing listing, std::vector<Group> groups);
    /// The one finding of a file that could not be read as a listing.
    explicit Findings(const Malformation& malformation);

    const Listing& listing() const { return data_->listing; }
    std::span<const Finding* const> all() const { return data_->all; }
    /// Those of a sequence, or for -1 of the general information.
    std::span<const Finding* const> of(int sequence) const;
    int count(Severity severity) const { return data_->counts[static_cast<std::size_t>(severity)]; }
    int errors() const { return count(Severity::Error); }
    int safeFixes() const { return data_->safeFixes; }

    Line lineOf(const Finding& finding) const;
    /// Absent in the general information.
    Text numberOf(const Finding& finding) const;

private:
    struct Data {
        Listing listing;
        std::vector<Group> groups;
        std::vector<const Finding*> all{};
        std::array<int, 3> counts{};
        int safeFixes = 0;
    };

    std::shared_ptr<const Data> data_;
};

} // namespace st26
