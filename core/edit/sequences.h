#pragma once

#include "core/edit/draft.h"

/// Changes to the list of sequences. A total that was right stays right, and protein_id follows its protein.
/// Lists of indexes are in ascending order.
namespace st26 {

/// The number after the highest, if the numbers are in order; never one that is in use otherwise.
std::int64_t nextNumber(const Draft& draft);
/// Gives it that number. No other number changes. Returns its index.
int appendSequence(Draft& draft, Sequence sequence, Text label = {});

/// Inserts entries before index `at`, and moves the numbers from there on to make room. The numbers that the entries
/// come with only serve to tell which of them their protein_id values mean; they get new ones, and new qualifier ids
/// where theirs are taken.
void insertSequences(Draft& draft, int at, std::vector<Entry> entries);
/// Appends copies. A copied CDS keeps its protein, unless that is copied with it.
void duplicateSequences(Draft& draft, const std::vector<int>& indexes);
/// Appends the reverse complement of a nucleotide sequence, with its organism and mol_type and no other annotation.
int appendReverseComplement(Draft& draft, int index);
/// Moves them, as a block, to stand before the sequence now at `before`.
void moveSequences(Draft& draft, const std::vector<int>& indexes, int before);
/// Later numbers move up. A protein_id that named a deleted sequence is emptied, with a notice.
void deleteSequences(Draft& draft, const std::vector<int>& indexes);
/// Leaves the number, and nothing else (¶58).
void skipSequence(Draft& draft, int index);

/// Numbers the sequences 1, 2, 3… as they stand.
void renumberSequences(Draft& draft);
/// Inserts a skipped sequence for each number that is missing before the sequence at `index`.
void fillGapBefore(Draft& draft, int index);

} // namespace st26
