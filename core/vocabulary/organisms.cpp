#include "core/vocabulary/organisms.h"

#include "core/base/strings.h"
#include "core/vocabulary/annex.h"
#include "core/vocabulary/table.h"

#include "core/vocabulary/spelling.h"
#include <lzma.h>
#include <mutex>
#include <stdexcept>
#include <unordered_map>

namespace st26 {
namespace {

std::string unpack(std::string_view packed)
{
    std::string text(packed.size() * 12, '\0');
    while (true) {
        std::uint64_t memoryLimit = UINT64_MAX;
        std::size_t read = 0;
        std::size_t written = 0;
        const lzma_ret result = lzma_stream_buffer_decode(
            &memoryLimit, 0, nullptr, reinterpret_cast<const std::uint8_t*>(packed.data()), &read, packed.size(),
            reinterpret_cast<std::uint8_t*>(text.data()), &written, text.size());
        if (result != LZMA_OK && result != LZMA_BUF_ERROR)
            throw std::runtime_error("the list of organisms cannot be unpacked");
        text.resize(result == LZMA_OK ? written : text.size() * 2);
        if (result == LZMA_OK)
            return text;
    }
}

/// The names in byte order, in blocks that are unpacked when they are first needed.
class NameList {
public:
    NameList() : index_(vocabularyTable("organism-blocks.tsv")), blocks_(index_.size()) {}

    std::vector<std::string_view> startingWith(std::string_view prefix, std::size_t limit) const
    {
        std::vector<std::string_view> names;
        const auto after = std::ranges::upper_bound(index_, prefix, {}, [](const auto& row) { return row[0]; });
        for (std::size_t block = std::max<std::ptrdiff_t>(after - index_.begin(), 1) - 1; block < index_.size();
             ++block) {
            const std::vector<std::string_view>& all = namesOf(block);
            for (auto at = std::ranges::lower_bound(all, prefix); at != all.end(); ++at) {
                if (names.size() == limit || !at->starts_with(prefix))
                    return names;
                names.push_back(*at);
            }
        }
        return names;
    }

private:
    struct Unpacked {
        std::once_flag once;
        std::string text;
        std::vector<std::string_view> names;
    };

    const std::vector<std::string_view>& namesOf(std::size_t block) const
    {
        Unpacked& own = blocks_[block];
        std::call_once(own.once, [&] {
            const std::string_view packed = resourceFile("vocabulary/organisms.txt.xz");
            const auto offsetOf = [&](std::size_t at) {
                return at < index_.size() ? parseCount(index_[at][1]).value_or(0) : std::ssize(packed);
            };
            own.text = unpack(packed.substr(offsetOf(block), offsetOf(block + 1) - offsetOf(block)));
            own.names = split(std::string_view(own.text).substr(0, own.text.size() - 1), '\n');
        });
        return own.names;
    }

    std::vector<std::vector<std::string_view>> index_;
    mutable std::vector<Unpacked> blocks_;
};

const NameList& allNames()
{
    static const NameList names;
    return names;
}

const CommonOrganism* commonOrganismNamed(std::string_view name)
{
    static const auto byName = [] {
        std::unordered_map<std::string_view, const CommonOrganism*> map;
        for (const CommonOrganism& organism : commonOrganisms())
            map.emplace(organism.name, &organism);
        return map;
    }();
    const auto found = byName.find(name);
    return found == byName.end() ? nullptr : found->second;
}

std::string capitalised(std::string_view text)
{
    return uppered(text.substr(0, 1)) + lowered(text.substr(std::min<std::size_t>(1, text.size())));
}

} // namespace

std::span<const CommonOrganism> commonOrganisms()
{
    static const auto organisms = [] {
        const auto code = [](std::string_view cell) { return static_cast<int>(parseCount(cell).value_or(0)); };
        std::vector<CommonOrganism> list;
        for (const auto& row : vocabularyTable("common-organisms.tsv"))
            list.push_back({row[0], row[1], code(row[2]), code(row[3])});
        return list;
    }();
    return organisms;
}

const CommonOrganism* findCommonOrganism(std::string_view name)
{
    while (!commonOrganismNamed(name) && contains(name, ' '))
        name = name.substr(0, name.rfind(' '));
    return commonOrganismNamed(name);
}

std::string_view latinNameOf(std::string_view commonName)
{
    static const auto byCommonName = [] {
        // What laboratories say, where NCBI's common name is longer.
        std::unordered_map<std::string, std::string_view> map{
            {"mouse", "Mus musculus"},      {"murine", "Mus musculus"},
            {"rat", "Rattus norvegicus"},   {"e. coli", "Escherichia coli"},
            {"e.coli", "Escherichia coli"}, {"maize", "Zea mays"},
            {"corn", "Zea mays"},           {"cow", "Bos taurus"},
            {"bovine", "Bos taurus"},       {"rice", "Oryza sativa"},
            {"wheat", "Triticum aestivum"}};
        for (const CommonOrganism& organism : commonOrganisms()) {
            if (!organism.commonName.empty())
                map.emplace(lowered(organism.commonName), organism.name);
        }
        return map;
    }();
    const auto found = byCommonName.find(lowered(commonName));
    return found == byCommonName.end() ? std::string_view() : found->second;
}

std::string_view scientificNameOf(std::string_view alias)
{
    static const auto aliases = vocabularyTable("organism-aliases.tsv");
    const auto known =
        std::ranges::find_if(aliases, [&](const auto& row) { return equalsIgnoringCase(row[0], alias); });
    return known == aliases.end() ? std::string_view() : (*known)[1];
}

std::vector<std::string_view> organismsCalled(std::string_view word)
{
    std::vector<std::string_view> names;
    const std::string ending = ' ' + lowered(word);
    for (const CommonOrganism& organism : commonOrganisms()) {
        if (lowered(organism.commonName).ends_with(ending))
            names.push_back(organism.name);
    }
    return names;
}

bool isListedOrganism(std::string_view name)
{
    if (commonOrganismNamed(name))
        return true;
    const auto first = allNames().startingWith(name, 1);
    return !first.empty() && first.front() == name;
}

bool isListedGenus(std::string_view word)
{
    // "Hamster parvovirus" and "Chimeric virus 14" begin with no genus.
    const auto isSpecies = [&](std::string_view name) {
        const std::string_view epithet = name.substr(word.size() + 1);
        return word.ends_with("virus") ||
               (std::ranges::all_of(epithet, isLower) && !contains(epithet, "vir") && !contains(epithet, "phage") &&
                !contains(epithet, "satellite") && !epithet.ends_with("bacterium"));
    };
    return std::ranges::any_of(allNames().startingWith(std::string(word) + ' ', 300), isSpecies);
}

std::string_view nearestOrganism(std::string_view name)
{
    std::vector<std::string_view> candidates;
    std::ranges::transform(commonOrganisms(), std::back_inserter(candidates), &CommonOrganism::name);
    // Only names of the same genus, or failing that with the same beginning, are compared: the list is long.
    const std::string genus = capitalised(name.substr(0, name.find(' ')));
    const std::string prefix = !allNames().startingWith(genus + ' ', 1).empty() ? genus + ' ' : genus.substr(0, 3);
    std::ranges::copy(allNames().startingWith(prefix, 20000), std::back_inserter(candidates));
    return misspeltName(name, candidates);
}

std::vector<std::string_view> completeOrganism(std::string_view typed, std::size_t limit)
{
    std::vector<std::string_view> names;
    const auto add = [&](std::string_view name) {
        if (!name.empty() && names.size() < limit && std::ranges::find(names, name) == names.end())
            names.push_back(name);
    };
    const std::string start = lowered(typed);
    for (const auto name : {syntheticConstruct, std::string_view("unidentified")}) {
        if (name.starts_with(start))
            add(name);
    }
    if (typed.empty())
        return names;
    add(latinNameOf(typed));
    add(scientificNameOf(typed));
    for (const CommonOrganism& organism : commonOrganisms()) {
        if (lowered(organism.name).starts_with(start) || contains(' ' + lowered(organism.commonName), ' ' + start))
            add(organism.name);
    }
    const std::string firstUpper = uppered(typed.substr(0, 1)).append(typed.substr(1));
    for (const std::string& prefix : {firstUpper, capitalised(typed), std::string(typed), uppered(typed)})
        std::ranges::for_each(allNames().startingWith(prefix, limit), add);
    return names;
}

} // namespace st26
