#include "core/review/listed_residues.h"
#include "core/base/parallel.h"
#include "core/base/strings.h"
#include "core/genetics/alphabet.h"
#include "core/review/difference.h"
#include <set>

namespace st26 {

namespace {

/// Looks for many texts in one pass, by how they begin.
class Needles {
public:
    explicit Needles(std::size_t prefix) : prefix_(prefix) {}

    /// The text must outlive this.
    void add(std::string_view text)
    {
        found_.emplace(text, false);
        if (text.size() < prefix_)
            return;
        sizes_[text.substr(0, prefix_)].insert(text.size());
        filter_[slotOf(text)] = true;
    }

    void search(std::string_view text)
    {
        for (; !sizes_.empty() && text.size() >= prefix_; text.remove_prefix(1)) {
            const auto known = filter_[slotOf(text)] ? sizes_.find(text.substr(0, prefix_)) : sizes_.end();
            if (known == sizes_.end())
                continue;
            for (const std::size_t size : known->second) {
                if (const auto needle = size <= text.size() ? found_.find(text.substr(0, size)) : found_.end();
                    needle != found_.end())
                    needle->second = true;
            }
        }
    }

    bool found(std::string_view text) const { return found_.at(text); }

private:
    std::size_t slotOf(std::string_view text) const
    {
        std::size_t hash = 0;
        for (std::size_t i = 0; i < prefix_; ++i)
            hash = hash * 31 + static_cast<unsigned char>(text[i]);
        return hash % filter_.size();
    }

    std::size_t prefix_;
    std::vector<bool> filter_ = std::vector<bool>(1 << 20);
    std::unordered_map<std::string_view, std::set<std::size_t>> sizes_;
    std::unordered_map<std::string_view, bool> found_;
};

} // namespace

ListedResidues::ListedResidues(const Listing& listing) : listing_(listing), residues_(listing.size())
{
    inParallel(listing.size(), 2000, [&](int begin, int end) {
        for (int i = begin; i < end; ++i)
            residues_[i] = lowered(disclosedResiduesOf(listing.sequence(i)));
    });
    for (int i = 0; i < listing.size(); ++i) {
        numbers_.emplace_hint(numbers_.end(), parseCount(listing.entries[i].number.trimmed()).value_or(-1), i);
        wholes_[residues_[i]].push_back(i);
    }
}

int ListedResidues::indexOf(std::int64_t number) const
{
    const auto known = numbers_.find(number);
    return known == numbers_.end() || listing_.sequence(known->second).skipped() ? -1 : known->second;
}

std::span<const int> ListedResidues::equalTo(const std::string& lowered) const
{
    const auto known = wholes_.find(lowered);
    return known == wholes_.end() ? std::span<const int>() : known->second;
}

std::vector<bool> ListedResidues::contain(std::span<const Reading* const> readings) const
{
    if (readings.empty())
        return {};
    Needles proteins(minimumLength(Molecule::Protein));
    Needles bases(minimumLength(Molecule::Dna));
    std::vector<std::array<std::string, 2>> strands(readings.size());
    const auto needlesOf = [&](Molecule molecule) -> Needles& {
        return molecule == Molecule::Protein ? proteins : bases;
    };
    for (std::size_t i = 0; i < readings.size(); ++i) {
        const std::string own = lowered(readings[i]->residues);
        strands[i] = {own, readings[i]->molecule == Molecule::Protein ? own : reverseComplement(own)};
        for (const std::string& strand : strands[i])
            needlesOf(readings[i]->molecule).add(strand);
    }
    for (int i = 0; i < listing_.size(); ++i)
        needlesOf(moleculeOf(listing_.sequence(i))).search(residues_[i]);
    std::vector<bool> found;
    for (std::size_t i = 0; i < readings.size(); ++i) {
        const Needles& needles = needlesOf(readings[i]->molecule);
        found.push_back(needles.found(strands[i][0]) || needles.found(strands[i][1]));
    }
    return found;
}

std::vector<const Reading*> readingsOf(const Outcome& outcome)
{
    std::vector<const Reading*> readings;
    if (outcome.reading)
        readings.push_back(&*outcome.reading);
    for (const Alternative& one : outcome.choice)
        readings.push_back(&one.reading);
    return readings;
}

} // namespace st26
