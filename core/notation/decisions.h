#pragma once

#include "core/notation/reading.h"

namespace st26 {

/// The answers under which one attempt at a text is made. A grammar asks where the text forks, and is run again
/// until each way has been tried.
class Decisions {
public:
    struct Taken {
        Answer answer;
        /// False if the text proves it, once the other answers have come to nothing.
        bool needsConsent = true;
    };

    /// The answers are to one question, the likeliest first. Asked again, it answers as before.
    Answer ask(std::initializer_list<Answer> answers);
    std::optional<Answer> answerTo(Question question) const;
    void waiveConsent(Question question);
    const std::vector<Taken>& taken() const { return taken_; }
    /// Turns to the next untried way. False if there is none.
    bool advance();

private:
    struct Fork {
        std::size_t chosen;
        std::size_t count;
    };

    std::vector<Fork> forks_;
    std::vector<Taken> taken_;
};

} // namespace st26
