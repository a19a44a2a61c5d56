#pragma once

#include "core/edit/draft.h"
#include "core/rules/findings.h"
#include "core/rules/options.h"
#include <QStringList>
#include <random>

/// A small notation for listings, which writes their XML without the help of the code under test.

namespace st26 {

std::string qual(const std::string& name, const std::string& value, const std::string& nonEnglish = {},
                 const std::string& id = {});
std::string flag(const std::string& name);
std::string feat(const std::string& key, const std::string& location, const std::string& qualifiers = {});
/// `extra` goes into the source feature.
std::string seq(const std::string& moltype, const std::string& residues, const std::string& features,
                const std::string& organism, const std::string& molType, const std::string& extra = {});
std::string dna(const std::string& residues, const std::string& features = {});
std::string rna(const std::string& residues, const std::string& features = {});
std::string aa(const std::string& residues, const std::string& features = {});
std::string skipped();
/// With valid general information. The sequences are numbered from 1.
std::string xmlOf(const std::vector<std::string>& sequences);
/// Replaces the first `from`, which must be there.
std::string with(std::string text, std::string_view from, std::string_view to);

/// Throws if the text is malformed.
Listing listingOf(const std::string& xml);
Findings findingsOf(const std::string& xml, const ValidationOptions& options = {});
/// "E length", "W organism"… for each finding.
QStringList verdictsOf(const Findings& findings);
/// Everything that the findings say, a line each.
QString textOf(const Findings& findings);

/// A valid listing with a gene, its protein, a skipped sequence, a modified RNA and German free text.
std::string sampleXml();

class Dice {
public:
    explicit Dice(unsigned seed) : engine_(seed) {}
    /// From 0 up to, not including, `count`.
    int below(std::int64_t count) { return static_cast<int>(engine_() % count); }
    std::string word(std::string_view alphabet, std::int64_t length);
    template <class Range>
    const auto& pick(const Range& range)
    {
        return range[below(std::ssize(range))];
    }

private:
    std::mt19937 engine_;
};

/// One change of any kind that the window can make, right or wrong.
void editAtRandom(Draft& draft, Dice& dice);

} // namespace st26
