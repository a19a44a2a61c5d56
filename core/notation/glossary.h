#pragma once

#include "core/notation/reading.h"
#include <map>

namespace st26 {

/// What each token of some texts was taken to mean, in the words of its feature, for the user to check.
class Glossary {
public:
    /// Text with nothing but plain residues adds nothing.
    void add(std::string_view text, const Reading& reading);
    void add(const Glossary& others);

    /// By token; the first few hundred.
    std::map<std::string, Message, std::less<>> meanings;
    /// The first text that had a token.
    std::string sample;
};

/// A feature of a reading in a few words: its note, or the name of its modified base.
std::string meaningOf(const Feature& feature);

} // namespace st26
