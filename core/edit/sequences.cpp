#include "core/edit/sequences.h"

#include "core/base/strings.h"
#include "core/edit/annotation.h"

#include "core/genetics/alphabet.h"
#include <unordered_map>
#include <unordered_set>

namespace st26 {
namespace {

/// From a SEQ ID NO to the one it becomes; 0 for one that is gone.
using NumberMap = std::unordered_map<std::int64_t, std::int64_t>;

std::int64_t numberOf(const Entry& entry)
{
    return parseCount(entry.number.trimmed()).value_or(0);
}

std::vector<Entry> entriesOf(Draft& draft)
{
    return draft.snapshot().entries.slice(0, draft.size());
}

void followTotal(Draft& draft, int oldSize)
{
    if (parseCount(draft.header()[Part::Total].trimmed()) == oldSize)
        draft.set({Part::Total}, std::to_string(draft.size()));
}

template <class Visitor>
void forEachQualifier(const Sequence& sequence, int index, const Visitor& visit)
{
    for (int f = 0; f < std::ssize(sequence.features); ++f) {
        for (int q = 0; q < std::ssize(sequence.features[f].qualifiers); ++q)
            visit(sequence.features[f].qualifiers[q], Address{Part::QualifierValue, index, f, q});
    }
}

/// Maps the protein_id values of the sequences from `begin` to `end`. With `othersGone`, a number that the map lacks
/// means a sequence that did not come along.
void relink(Draft& draft, int begin, int end, const NumberMap& numbers, bool othersGone)
{
    for (int i = begin; i < end && (othersGone || !numbers.empty()); ++i) {
        const auto sequence = draft.entry(i).sequence;
        forEachQualifier(*sequence, i, [&](const Qualifier& qualifier, const Address& address) {
            const auto number = equalsIgnoringCase(qualifier.name.trimmed(), "protein_id")
                                    ? parseCount(qualifier.value.trimmed())
                                    : std::nullopt;
            const auto found = number ? numbers.find(*number) : numbers.end();
            if (!number || (found == numbers.end() && !othersGone))
                return;
            if (found != numbers.end() && found->second != 0)
                return draft.set(address, std::to_string(found->second));
            draft.set(address, "");
            draft.notify(Message::tr("A CDS of SEQ ID NO %1 has lost its protein, which was SEQ ID NO %2.")
                             .with(draft.entry(i).number.view(), *number));
        });
    }
}

void renumber(Draft& draft, Entry& entry, std::int64_t number, NumberMap& numbers)
{
    // Of two sequences with one number, protein_id means the protein.
    if (numberOf(entry) > 0 && (!numbers.contains(numberOf(entry)) || moleculeOf(*entry.sequence) == Molecule::Protein))
        numbers[numberOf(entry)] = number;
    if (const Text text = std::to_string(number); entry.number != text) {
        draft.record({entry.number, labelOf(Part::Number), entry.number, text});
        entry.number = text;
    }
}

void makeIdsUnique(Draft& draft, int begin, int end)
{
    std::unordered_set<std::string> wanted;
    for (int i = begin; i < end; ++i) {
        forEachQualifier(draft.sequence(i), i, [&](const Qualifier& qualifier, const Address&) {
            if (qualifier.id.present())
                wanted.insert(qualifier.id.str());
        });
    }
    std::unordered_set<std::string> taken;
    for (int i = 0; i < draft.size() && !wanted.empty(); ++i) {
        forEachQualifier(draft.sequence(i), i, [&](const Qualifier& qualifier, const Address&) {
            if ((i < begin || i >= end) && qualifier.id.present() && wanted.contains(qualifier.id.str()))
                taken.insert(qualifier.id.str());
        });
    }
    for (int i = begin; i < end && !wanted.empty(); ++i) {
        const auto sequence = draft.entry(i).sequence;
        forEachQualifier(*sequence, i, [&](const Qualifier& qualifier, const Address& address) {
            if (qualifier.id.present() && !taken.insert(qualifier.id.str()).second)
                draft.set(address.at(Part::QualifierId), draft.newQualifierId());
        });
    }
}

void insertEntries(Draft& draft, int at, std::vector<Entry> added, bool linksStayGood)
{
    const int oldSize = draft.size();
    const int count = static_cast<int>(added.size());
    std::int64_t first = nextNumber(draft);
    if (at < oldSize)
        first = numberOf(draft.entry(at)) > 0 ? numberOf(draft.entry(at)) : at + 1;

    NumberMap own;
    for (int i = 0; i < count; ++i) {
        own.emplace(numberOf(added[i]), first + i);
        added[i].number = std::to_string(first + i);
        added[i].id = newEntryId();
    }
    NumberMap moved;
    std::vector<Entry> entries = entriesOf(draft);
    for (int i = at; i < oldSize; ++i) {
        if (numberOf(entries[i]) > 0)
            renumber(draft, entries[i], numberOf(entries[i]) + count, moved);
    }
    entries.insert(entries.begin() + at, added.begin(), added.end());
    draft.replaceEntries(std::move(entries));
    relink(draft, 0, at, moved, false);
    relink(draft, at, at + count, own, !linksStayGood);
    relink(draft, at + count, draft.size(), moved, false);
    makeIdsUnique(draft, at, at + count);
    followTotal(draft, oldSize);
}

} // namespace

std::int64_t nextNumber(const Draft& draft)
{
    std::int64_t highest = draft.size();
    if (draft.size() > 0 && numberOf(draft.entry(draft.size() - 1)) != highest) {
        for (int i = 0; i < draft.size(); ++i)
            highest = std::max(highest, numberOf(draft.entry(i)));
    }
    return highest + 1;
}

int appendSequence(Draft& draft, Sequence sequence, Text label)
{
    const int index = draft.append(
        {std::to_string(nextNumber(draft)), std::make_shared<const Sequence>(std::move(sequence)), std::move(label)});
    followTotal(draft, index);
    return index;
}

void insertSequences(Draft& draft, int at, std::vector<Entry> entries)
{
    insertEntries(draft, at, std::move(entries), false);
}

void duplicateSequences(Draft& draft, const std::vector<int>& indexes)
{
    std::vector<Entry> copies;
    copies.reserve(indexes.size());
    for (const int index : indexes)
        copies.push_back(draft.entry(index));
    const int first = draft.size();
    insertEntries(draft, first, std::move(copies), true);
    // A publication identifier names one sequence under one number.
    for (int i = first; i < draft.size(); ++i)
        draft.set({Part::SeqId, i}, {});
}

int appendReverseComplement(Draft& draft, int index)
{
    const Sequence& original = draft.sequence(index);
    if (original.features.size() > 1)
        draft.notify(Message::tr("The features of SEQ ID NO %1 were not copied to its reverse complement.")
                         .with(draft.entry(index).number.view()));
    return appendSequence(draft, newSequence(moleculeOf(original), reverseComplement(original.residues.str()),
                                             original.organism(), original.sourceValue("mol_type")));
}

void moveSequences(Draft& draft, const std::vector<int>& indexes, int before)
{
    const std::vector<Entry> old = entriesOf(draft);
    std::vector<Entry> entries;
    for (int i = 0; i <= std::ssize(old); ++i) {
        for (std::size_t k = 0; i == before && k < indexes.size(); ++k)
            entries.push_back(old[indexes[k]]);
        if (i < std::ssize(old) && !std::ranges::binary_search(indexes, i))
            entries.push_back(old[i]);
    }
    // The numbers stay in their places, so that a listing with a gap keeps it.
    NumberMap numbers;
    for (int i = 0; i < std::ssize(old); ++i) {
        if (entries[i].id != old[i].id)
            renumber(draft, entries[i], numberOf(old[i]) > 0 ? numberOf(old[i]) : i + 1, numbers);
    }
    draft.replaceEntries(std::move(entries));
    relink(draft, 0, draft.size(), numbers, false);
}

void deleteSequences(Draft& draft, const std::vector<int>& indexes)
{
    std::vector<Entry> old = entriesOf(draft);
    std::unordered_set<std::int64_t> staying;
    for (int i = 0; i < std::ssize(old); ++i) {
        if (!std::ranges::binary_search(indexes, i))
            staying.insert(numberOf(old[i]));
    }
    std::vector<Entry> entries;
    NumberMap numbers;
    std::int64_t freed = 0;
    for (int i = 0; i < std::ssize(old); ++i) {
        const std::int64_t number = numberOf(old[i]);
        if (!std::ranges::binary_search(indexes, i)) {
            if (freed > 0 && number > freed)
                renumber(draft, old[i], number - freed, numbers);
            entries.push_back(std::move(old[i]));
        } else if (number > 0 && !staying.contains(number)) {
            freed += numbers.emplace(number, 0).second ? 1 : 0;
        }
    }
    draft.replaceEntries(std::move(entries));
    relink(draft, 0, draft.size(), numbers, false);
    followTotal(draft, static_cast<int>(old.size()));
}

void skipSequence(Draft& draft, int index)
{
    Sequence skipped = skippedSequence();
    Markup markup;
    std::ranges::copy_if(draft.sequence(index).markup->strays, std::back_inserter(markup.strays),
                         [](const Stray& stray) { return stray.anchor == Part::SequenceData; });
    skipped.markup = MarkupRef(std::move(markup));
    skipped.lines = draft.sequence(index).lines;
    draft.replaceSequence(index, std::move(skipped));
}

void renumberSequences(Draft& draft)
{
    std::vector<Entry> entries = entriesOf(draft);
    NumberMap numbers;
    for (int i = 0; i < std::ssize(entries); ++i)
        renumber(draft, entries[i], i + 1, numbers);
    draft.replaceEntries(std::move(entries));
    relink(draft, 0, draft.size(), numbers, false);
}

void fillGapBefore(Draft& draft, int index)
{
    std::vector<Entry> entries = entriesOf(draft);
    const int oldSize = draft.size();
    const auto skipped = std::make_shared<const Sequence>(skippedSequence());
    std::vector<Entry> fillers;
    for (auto number = index == 0 ? 1 : numberOf(entries[index - 1]) + 1; number < numberOf(entries[index]); ++number) {
        fillers.push_back({std::to_string(number), skipped});
        draft.record({fillers.back().number, labelOf(Part::SequenceData), {}, summaryOf(*skipped)});
    }
    entries.insert(entries.begin() + index, fillers.begin(), fillers.end());
    draft.replaceEntries(std::move(entries));
    followTotal(draft, oldSize);
}

} // namespace st26
