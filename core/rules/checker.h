#pragma once

#include "core/rules/rule.h"

namespace st26 {

/// Runs the rules of the registry on one part of a listing at a time. Each thread needs its own.
class Checker {
public:
    explicit Checker(const ListingFacts& whole) : whole_(whole), sequence_(whole) {}

    /// Findings come in the order of the file.
    std::vector<Finding> checkHeader();
    std::vector<Finding> checkSequence(int index);

private:
    void checkFeatures(std::span<const FeatureFacts> features, Reporter& out) const;
    void checkValue(const Address& address, const Text& value, Reporter& out,
                    const QualifierFacts* qualifier = nullptr) const;
    void checkMarkup(const Address& address, const MarkupRef& markup, Reporter& out) const;

    const ListingFacts& whole_;
    SequenceFacts sequence_;
};

} // namespace st26
