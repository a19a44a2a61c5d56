#pragma once

#include <utility>

namespace st26 {

/// While one lives, the messages that its thread puts into words are in English, whatever the user's language.
class InEnglish {
public:
    InEnglish() : before_(std::exchange(inForce, true)) {}
    InEnglish(const InEnglish&) = delete;
    InEnglish& operator=(const InEnglish&) = delete;
    ~InEnglish() { inForce = before_; }

    static bool holds() { return inForce; }

private:
    static inline thread_local bool inForce = false;
    bool before_;
};

} // namespace st26
