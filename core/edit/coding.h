#pragma once

#include "core/edit/draft.h"
#include "core/genetics/translation.h"

#include <unordered_map>

/// Writing translations and their proteins (¶92).
namespace st26 {

/// The protein that a CDS codes for, or why none can be written.
struct ProteinResult {
    std::optional<std::string> protein;
    Message obstacle;
};

ProteinResult proteinOf(const Sequence& sequence, const Feature& cds);

/// Translates CDS features in one draft. Proteins are appended, or linked if the listing has an identical one of the
/// same organism, so no SEQ ID NO moves.
class Translator {
public:
    explicit Translator(Draft& draft) : draft_(draft) {}

    /// Writes the translation anew. The linked protein changes with it if it held the old translation and no other
    /// CDS names it. Returns the obstacle, if there is one.
    Message translate(const Address& cds);
    /// Adds only what is missing: the translation, the protein, protein_id. Returns the obstacle, if there is one.
    Message complete(const Address& cds);
    /// Makes protein_id name a protein that equals the stated translation.
    void link(const Address& cds);
    /// Gives the linked protein the organism of the CDS; or, if another CDS names it too, links another protein.
    void matchOrganism(const Address& cds);
    /// To be called after SEQ ID NOs have changed or moved.
    void forget();

private:
    void index();
    void remember(int sequence);
    int indexOfNumber(std::string_view number);
    bool updateInPlace(const Address& cds, const std::string& before, const std::string& after);

    Draft& draft_;
    bool indexed_ = false;
    std::unordered_multimap<std::size_t, int> proteins_;
    std::unordered_map<std::int64_t, int> numbers_;
    /// How many CDS features name each SEQ ID NO.
    std::unordered_map<std::int64_t, int> links_;
};

struct TranslationSummary {
    int changed = 0;
    /// For each CDS that was left alone, why.
    std::vector<Message> obstacles;
};

/// Completes every CDS of the listing that is not a pseudogene.
TranslationSummary completeTranslations(Draft& draft);

/// Translates every such CDS anew, with a notice for each that cannot be. Returns how many changed.
int translateEveryCds(Draft& draft, const Progress& progress = {});

} // namespace st26
