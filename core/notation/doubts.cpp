#include "core/notation/doubts.h"

namespace st26 {

namespace {

constexpr std::size_t mostUnknowns = 20;

Doubts::Option& optionOf(Doubts::Open& open, Answer answer, std::string_view text, const Reading& reading)
{
    const auto known = std::ranges::find(open.options, answer, &Doubts::Option::answer);
    return known != open.options.end()
               ? *known
               : open.options.emplace_back(Doubts::Option{answer, 0, 0, std::string(text), reading});
}

} // namespace

std::optional<Answer> Doubts::Open::evidentNotation() const
{
    const auto best = std::ranges::max_element(options, {}, [&](const Option& option) {
        return isShorthand(option.answer) && option.reads == count ? option.likeliest : 0;
    });
    const bool evident =
        best != options.end() && isShorthand(best->answer) && best->reads == count && best->likeliest > 0;
    return evident ? std::optional(best->answer) : std::nullopt;
}

Doubts::Open& Doubts::openOf(Question question)
{
    const auto known = std::ranges::find(questions, question, &Open::question);
    return known != questions.end() ? *known : questions.emplace_back(Open{question});
}

void Doubts::add(const Unknown& unknown)
{
    if (const auto known = std::ranges::find(unknowns, unknown.token, &Unknown::token); known != unknowns.end())
        known->count += unknown.count;
    else if (unknowns.size() < mostUnknowns)
        unknowns.push_back(unknown);
}

void Doubts::add(std::string_view text, const Outcome& outcome)
{
    if (outcome.refusal && outcome.refusal->unknownToken)
        add({outcome.refusal->token, outcome.refusal->protein, 1, std::string(text.substr(0, 2000))});
    if (outcome.choice.empty())
        return;
    Open& open = openOf(questionOf(outcome.choice[0].answers[0]));
    ++open.count;
    std::vector<Answer> seen;
    for (const Alternative& one : outcome.choice) {
        const auto answer = std::ranges::find(one.answers, open.question, questionOf);
        if (answer == one.answers.end() || std::ranges::count(seen, *answer) > 0)
            continue;
        Option& option = optionOf(open, *answer, text, one.reading);
        ++option.reads;
        option.likeliest += seen.empty() ? 1 : 0;
        seen.push_back(*answer);
    }
}

void Doubts::add(const Doubts& others)
{
    for (const Unknown& unknown : others.unknowns)
        add(unknown);
    for (const Open& other : others.questions) {
        Open& open = openOf(other.question);
        open.count += other.count;
        for (const Option& theirs : other.options) {
            Option& option = optionOf(open, theirs.answer, theirs.text, theirs.reading);
            option.reads += theirs.reads;
            option.likeliest += theirs.likeliest;
        }
    }
}

} // namespace st26
