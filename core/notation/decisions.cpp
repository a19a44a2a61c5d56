#include "core/notation/decisions.h"

namespace st26 {

Answer Decisions::ask(std::initializer_list<Answer> answers)
{
    if (const auto known = answerTo(questionOf(*answers.begin())))
        return *known;
    if (taken_.size() == forks_.size())
        forks_.push_back({0, answers.size()});
    taken_.push_back({answers.begin()[forks_[taken_.size()].chosen]});
    return taken_.back().answer;
}

std::optional<Answer> Decisions::answerTo(Question question) const
{
    const auto found = std::ranges::find(taken_, question, [](const Taken& one) { return questionOf(one.answer); });
    return found == taken_.end() ? std::nullopt : std::optional(found->answer);
}

void Decisions::waiveConsent(Question question)
{
    for (Taken& one : taken_)
        one.needsConsent = one.needsConsent && questionOf(one.answer) != question;
}

bool Decisions::advance()
{
    taken_.clear();
    while (!forks_.empty() && ++forks_.back().chosen == forks_.back().count)
        forks_.pop_back();
    return !forks_.empty();
}

} // namespace st26
