#pragma once

#include <span>
#include <string_view>
#include <vector>

/// Organism names from NCBI Taxonomy. The often used ones are always at hand; of the full list, only the part that is
/// needed is unpacked. All functions may be called from any thread.
namespace st26 {

struct CommonOrganism {
    std::string_view name;
    std::string_view commonName;
    int nuclearCode;
    /// 0 if it has no mitochondria.
    int mitochondrialCode;
};

std::span<const CommonOrganism> commonOrganisms();
/// The often used organism that `name` is, or is a strain or subspecies of.
const CommonOrganism* findCommonOrganism(std::string_view name);
/// The Latin name for an English one such as "human", or nothing.
std::string_view latinNameOf(std::string_view commonName);

/// The listed name of a virus that is known by a short or an older one; or nothing.
std::string_view scientificNameOf(std::string_view alias);
/// The often used organisms whose English name ends in this word, such as "hamster".
std::vector<std::string_view> organismsCalled(std::string_view word);

bool isListedOrganism(std::string_view name);
/// True if some listed species has this Latin genus.
bool isListedGenus(std::string_view word);
/// The listed name that `name` most likely misspells, or nothing.
std::string_view nearestOrganism(std::string_view name);
/// Listed names that begin with `typed`, or whose common name has a word that does; often used ones first.
std::vector<std::string_view> completeOrganism(std::string_view typed, std::size_t limit);

} // namespace st26
