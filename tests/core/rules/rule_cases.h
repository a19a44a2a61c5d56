#pragma once

#include "core/rules/options.h"
#include <QString>
#include <vector>

namespace st26 {

/// A listing with one fault, and one that is nearly the same and has none.
struct RuleCase {
    /// As verdictsOf gives it.
    QString verdict;
    std::string failing;
    std::string passing;
    ValidationOptions failingOptions{};
    ValidationOptions passingOptions{};
};

const std::vector<RuleCase>& ruleCases();

} // namespace st26
