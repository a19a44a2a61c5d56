#pragma once

#include "core/notation/reading.h"

namespace st26 {

/// The questions and unknown tokens of many texts, gathered so that each is put to the user once.
class Doubts {
public:
    struct Option {
        Answer answer;
        /// How many texts can be read so, and for how many that is the likeliest reading.
        std::int64_t reads = 0;
        std::int64_t likeliest = 0;
        /// The first of those texts, and its reading.
        std::string text{};
        Reading reading{};
    };

    struct Open {
        Question question;
        std::int64_t count = 0;
        std::vector<Option> options{};

        /// The notation that is the likeliest for some text and reads them all, if there is one.
        std::optional<Answer> evidentNotation() const;
    };

    struct Unknown {
        std::string token;
        bool protein = false;
        std::int64_t count = 0;
        /// The first text that has it.
        std::string text{};
    };

    /// Of a choice, only the first question is taken: its answer may settle the others.
    void add(std::string_view text, const Outcome& outcome);
    void add(const Doubts& others);

    std::vector<Open> questions;
    /// The first few.
    std::vector<Unknown> unknowns;

private:
    Open& openOf(Question question);
    void add(const Unknown& unknown);
};

} // namespace st26
