#include "core/rules/rule.h"

namespace st26 {

Finding& Reporter::add(Severity severity, const Address& address, Message message)
{
    return findings.emplace_back(Finding{rule, severity, address, std::move(message), rule->paragraphs.front()});
}

bool Reporter::faulted(const Address& feature, std::string_view ruleId) const
{
    for (auto at = findings.rbegin(); at != findings.rend() && at->address.feature == feature.feature; ++at) {
        if (at->rule->id == ruleId)
            return true;
    }
    return false;
}

const std::vector<RuleFamily>& ruleFamilies()
{
    static const std::vector<RuleFamily> families{fileRules(),      structureRules(), textRules(),
                                                  generalRules(),   sequenceRules(),  featureRules(),
                                                  qualifierRules(), freeTextRules(),  codingRules()};
    return families;
}

const Rule* findRule(std::string_view id)
{
    for (const RuleFamily& family : ruleFamilies()) {
        if (const auto found = std::ranges::find(family.rules, id, &Rule::id); found != family.rules.end())
            return &*found;
    }
    return nullptr;
}

} // namespace st26
