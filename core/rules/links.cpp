#include "core/rules/links.h"

#include "core/base/parallel.h"
#include "core/base/strings.h"
#include "core/genetics/alphabet.h"

#include <mutex>

namespace st26 {
namespace {

enum class Kind : std::uint8_t { Number = 1, QualifierId, Fingerprint, Nucleotides, NonEnglish, Peptide };

constexpr std::uint64_t mix(std::uint64_t seed, std::uint64_t value)
{
    const std::uint64_t product = (seed ^ value) * 0x9E3779B97F4A7C15U;
    return (product ^ (product >> 32U)) * 0xD6E8FEB86659FD93U;
}

std::uint64_t mix(std::uint64_t seed, std::string_view text)
{
    return mix(seed, std::hash<std::string_view>()(text));
}

/// The lowest bit is clear for a key that is held, and set for a reference to it.
LinkKey keyOf(Kind kind, std::uint64_t hash)
{
    return LinkKey{mix(static_cast<std::uint64_t>(kind) << 56U, hash) & ~std::uint64_t{1}};
}

LinkKey referenceTo(LinkKey key)
{
    return LinkKey{static_cast<std::uint64_t>(key) | 1U};
}

void addQualifierKeys(const Qualifier& qualifier, std::vector<LinkKey>& keys)
{
    if (qualifier.id.present())
        keys.push_back(qualifierIdKey(qualifier.id.trimmed()));
    if (qualifier.nonEnglish.present())
        keys.push_back(nonEnglishKey());
    const std::string_view name = qualifier.name.trimmed();
    if (name.empty() || (toLower(name.front()) != 'p' && toLower(name.front()) != 'r'))
        return;
    if (equalsIgnoringCase(name, "protein_id"))
        keys.push_back(referenceTo(numberKey(parseCount(qualifier.value.trimmed()).value_or(0))));
    for (const std::string& bases : embeddedSequences(name, qualifier.value.trimmed()))
        keys.push_back(referenceTo(nucleotidesKey(bases)));
}

/// Sorted, each once.
void collectKeys(const Entry* entry, std::vector<LinkKey>& keys)
{
    keys.clear();
    if (!entry)
        return;
    if (const auto number = parseCount(entry->number.trimmed()))
        keys.push_back(numberKey(*number));
    const Sequence& sequence = *entry->sequence;
    if (!sequence.skipped()) {
        keys.push_back(fingerprintKey(sequence));
        if (sequence.residues.size() <= longestEmbedded && moleculeOf(sequence) != Molecule::Protein)
            sequence.residues.forEachPiece([&](std::string_view bases) { keys.push_back(nucleotidesKey(bases)); });
        else if (sequence.residues.size() <= longestPeptide)
            sequence.residues.forEachPiece([&](std::string_view residues) { keys.push_back(peptideKey(residues)); });
    }
    for (const Feature& feature : sequence.features) {
        const bool variant = feature.key.trimmed().starts_with('V') || feature.key.trimmed().starts_with('v');
        for (const Qualifier& qualifier : feature.qualifiers) {
            addQualifierKeys(qualifier, keys);
            if (const std::string_view peptide = variant ? embeddedPeptide(qualifier.value.trimmed()) : "";
                !peptide.empty())
                keys.push_back(referenceTo(peptideKey(peptide)));
        }
    }
    std::ranges::sort(keys);
    keys.erase(std::ranges::unique(keys).begin(), keys.end());
}

} // namespace

LinkKey numberKey(std::int64_t number)
{
    return keyOf(Kind::Number, static_cast<std::uint64_t>(number));
}

LinkKey qualifierIdKey(std::string_view id)
{
    return keyOf(Kind::QualifierId, mix(0, id));
}

LinkKey fingerprintKey(const Sequence& sequence)
{
    // The start of a long sequence is enough to find candidates; the rule compares them in full.
    std::uint64_t hash = mix(static_cast<std::uint64_t>(sequence.residues.size()), sequence.moltype.view());
    const auto add = [&](std::string_view text) { hash = mix(hash, text); };
    if (sequence.residues.size() <= Position{Residues::pieceSize})
        sequence.residues.forEachPiece(add);
    else
        add(sequence.residues.slice({0, Residues::pieceSize}));
    for (const Feature& feature : sequence.features) {
        add(feature.location.view());
        for (const Qualifier& qualifier : feature.qualifiers)
            add(qualifier.value.view().substr(0, 200));
    }
    return keyOf(Kind::Fingerprint, hash);
}

LinkKey nucleotidesKey(std::string_view bases)
{
    std::array<char, longestEmbedded> masks; // NOLINT(*-member-init): only what is filled is read
    std::size_t size = 0;
    for (const char base : bases.substr(0, masks.size())) {
        masks[size] = static_cast<char>(baseMask(base));
        size += masks[size] != 0 ? 1 : 0;
    }
    return keyOf(Kind::Nucleotides, mix(0, std::string_view(masks.data(), size)));
}

LinkKey peptideKey(std::string_view residues)
{
    return keyOf(Kind::Peptide, mix(0, residues));
}

std::string_view embeddedPeptide(std::string_view note)
{
    for (const std::string_view lead : {"->", "nsertion of ", "eplaced by ", "eplaced with "}) {
        const std::size_t at = note.find(lead);
        const std::string_view rest = at == std::string_view::npos ? "" : trim(note.substr(at + lead.size()));
        const std::string_view run = rest.substr(0, std::ranges::find_if_not(rest, isUpper) - rest.begin());
        const bool whole = run.size() == rest.size() || contains(" ,;.()", rest[run.size()]);
        if (whole && std::ssize(run) <= longestPeptide && isListable(Molecule::Protein, run))
            return run;
    }
    return {};
}

LinkKey nonEnglishKey()
{
    return keyOf(Kind::NonEnglish, 0);
}

std::vector<std::string> embeddedSequences(std::string_view qualifier, std::string_view value)
{
    std::vector<std::string> found;
    if (equalsIgnoringCase(qualifier, "replace") || equalsIgnoringCase(qualifier, "rpt_unit_seq"))
        found.push_back(lowered(withoutSpaces(value)));
    if (equalsIgnoringCase(qualifier, "PCR_primers")) {
        for (const std::string_view field : split(value, ',')) {
            if (trim(field).starts_with("fwd_seq:") || trim(field).starts_with("rev_seq:"))
                found.push_back(lowered(withoutSpaces(trim(field).substr(8))));
        }
    }
    // A primer with a modified base has no one spelling as a sequence.
    std::erase_if(found, [](const std::string& bases) {
        return std::ssize(bases) > longestEmbedded || !std::ranges::all_of(bases, baseMask) ||
               !isListable(Molecule::Dna, bases);
    });
    return found;
}

void LinkIndex::rebuild(const Listing& listing)
{
    shards_.assign(shardCount, {});
    std::mutex mutex;
    inParallel(listing.size(), 512, [&](int begin, int end) {
        std::vector<Slot> found;
        std::vector<LinkKey> keys;
        for (int i = begin; i < end; ++i) {
            collectKeys(&listing.entries[i], keys);
            for (const LinkKey key : keys)
                found.push_back({key, i});
        }
        const std::scoped_lock lock(mutex);
        for (const Slot& slot : found)
            shards_[shardOf(slot.key)].push_back(slot);
    });
    inParallel(shardCount, listing.size() > 512 ? 256 : shardCount, [&](int begin, int end) {
        for (int i = begin; i < end; ++i)
            std::ranges::sort(shards_[i]);
    });
}

void LinkIndex::replace(int position, const Entry* before, const Entry* after, std::vector<LinkKey>& affected)
{
    std::vector<LinkKey> oldKeys;
    std::vector<LinkKey> newKeys;
    collectKeys(before, oldKeys);
    collectKeys(after, newKeys);
    for (const LinkKey key : oldKeys) {
        if (key != referenceTo(key) && first(key) == position)
            affected.push_back(key);
    }
    std::vector<LinkKey> gone;
    std::vector<LinkKey> added;
    std::ranges::set_difference(oldKeys, newKeys, std::back_inserter(gone));
    std::ranges::set_difference(newKeys, oldKeys, std::back_inserter(added));
    for (const LinkKey key : gone) {
        auto& shard = shards_[shardOf(key)];
        shard.erase(std::ranges::lower_bound(shard, Slot{key, position}));
    }
    for (const LinkKey key : added) {
        auto& shard = shards_[shardOf(key)];
        shard.insert(std::ranges::lower_bound(shard, Slot{key, position}), {key, position});
        if (first(key) == position)
            affected.push_back(key);
    }
}

int LinkIndex::first(LinkKey key) const
{
    // Keys are hashes, so a key's value tells nearly where in its shard it lies. That spares most cache misses.
    std::span<const Slot> shard = shards_[shardOf(key)];
    constexpr std::size_t reach = 6;
    const std::size_t guess = (static_cast<std::uint64_t>(key) >> 32U & 0xFFFFFU) * shard.size() >> 20U;
    if (guess + reach < shard.size() && shard[guess + reach].key >= key)
        shard = shard.first(guess + reach + 1);
    if (guess > reach && shard[guess - reach].key < key)
        shard = shard.subspan(guess - reach);
    const auto found = std::ranges::lower_bound(shard, Slot{key, 0});
    return found != shard.end() && found->key == key ? found->position : -1;
}

void LinkIndex::addDependents(LinkKey key, std::vector<int>& positions) const
{
    if (key == nonEnglishKey() || key == referenceTo(key))
        return;
    const auto& shard = shards_[shardOf(key)];
    for (auto at = std::ranges::lower_bound(shard, Slot{key, 0}); at != shard.end() && at->key <= referenceTo(key);
         ++at)
        positions.push_back(at->position);
}

} // namespace st26
