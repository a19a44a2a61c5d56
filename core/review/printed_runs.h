#pragma once

#include "core/model/residues.h"
#include <unordered_set>

namespace st26 {

/// Residues that are printed in a text.

struct PrintedRun {
    /// In the text, with any labels of its ends.
    Span at;
    /// From 5' to 3', or from the amino end. Bases are in lower case with t for u; amino acids in upper case.
    std::string residues;
    bool protein = false;
    /// False for what is as likely a word or a name. It counts only if it resembles a sequence cited beside it.
    bool certain = true;
};

class RunFinder {
public:
    /// A word of the document that has lower-case letters shows that the same word in capitals is no peptide.
    void learnWords(const QString& text);
    std::vector<PrintedRun> runsIn(const QString& text) const;

private:
    bool isPeptide(const std::string& letters, const QString& text, Span at) const;

    std::unordered_set<std::string> words_;
};

/// Judged by the triples of letters in it, which must all be capitals.
bool readsLikeWord(std::string_view capitals);

} // namespace st26
