#pragma once

#include "core/rules/facts.h"
#include "core/rules/finding.h"

namespace st26 {

/// Takes the findings of the rule that is running.
class Reporter {
public:
    /// The reference is good until the next finding.
    Finding& add(Severity severity, const Address& address, Message message);
    Finding& error(const Address& address, Message message)
    {
        return add(Severity::Error, address, std::move(message));
    }
    Finding& warning(const Address& address, Message message)
    {
        return add(Severity::Warning, address, std::move(message));
    }
    Finding& note(const Address& address, Message message) { return add(Severity::Note, address, std::move(message)); }

    /// True if an earlier rule has just faulted this feature, or a part of it.
    bool faulted(const Address& feature, std::string_view ruleId) const;

    const Rule* rule = nullptr;
    std::vector<Finding> findings;
};

/// A rule sets the checks that it needs. Those for a sequence may read other sequences only through the links.
struct Rule {
    template <class Facts>
    using Check = void (*)(const Facts&, Reporter&);

    std::string_view id;
    /// The first is the one that findings cite by default.
    std::vector<std::string_view> paragraphs;
    /// What it requires, and why.
    Message explanation;
    /// What its fixes do; empty if it has none.
    Message remedy{};

    Check<ListingFacts> listing = nullptr;
    Check<SequenceFacts> sequence = nullptr;
    Check<FeatureFacts> feature = nullptr;
    Check<QualifierFacts> qualifier = nullptr;
    Check<ValueFacts> value = nullptr;
    Check<MarkupFacts> markup = nullptr;
};

struct RuleFamily {
    Message name;
    std::vector<Rule> rules;
};

/// The registry.
const std::vector<RuleFamily>& ruleFamilies();
const Rule* findRule(std::string_view id);

/// Each is defined in the file of its name.
RuleFamily fileRules();
RuleFamily structureRules();
RuleFamily textRules();
RuleFamily generalRules();
RuleFamily sequenceRules();
RuleFamily featureRules();
RuleFamily qualifierRules();
RuleFamily freeTextRules();
RuleFamily codingRules();

} // namespace st26
