#pragma once

#include "core/model/listing.h"
#include "core/vocabulary/annex.h"
#include <map>

namespace st26 {

/// A new sequence is DNA only for want of knowing better. Until the user picks its type, that follows the text.
class OpenTypes {
public:
    bool isOpen(const Entry& entry) const
    {
        const Molecule molecule = moleculeOf(*entry.sequence);
        const bool untouched = entry.sequence->residues.size() == 0 && molecule == Molecule::Dna;
        const auto known = followed_.find(entry.id);
        return known == followed_.end() ? untouched : known->second && (untouched || known->second == molecule);
    }

    void follow(const Entry& entry) { followed_[entry.id] = moleculeOf(*entry.sequence); }
    void pick(EntryId id) { followed_[id] = std::nullopt; }

private:
    /// The type that the text gave last; nothing once the user has picked one.
    std::map<EntryId, std::optional<Molecule>> followed_;
};

} // namespace st26
