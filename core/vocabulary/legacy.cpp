#include "core/vocabulary/legacy.h"

#include "core/base/dates.h"

namespace st26 {
namespace {

constexpr auto nucleotideKeys = std::to_array<LegacyKey>({
    {"promoter", "regulatory", "regulatory_class", "promoter"},
    {"enhancer", "regulatory", "regulatory_class", "enhancer"},
    {"attenuator", "regulatory", "regulatory_class", "attenuator"},
    {"terminator", "regulatory", "regulatory_class", "terminator"},
    {"CAAT_signal", "regulatory", "regulatory_class", "CAAT_signal"},
    {"GC_signal", "regulatory", "regulatory_class", "GC_signal"},
    {"TATA_signal", "regulatory", "regulatory_class", "TATA_box"},
    {"-10_signal", "regulatory", "regulatory_class", "minus_10_signal"},
    {"-35_signal", "regulatory", "regulatory_class", "minus_35_signal"},
    {"polyA_signal", "regulatory", "regulatory_class", "polyA_signal_sequence"},
    {"RBS", "regulatory", "regulatory_class", "ribosome_binding_site"},
    {"misc_signal", "regulatory", "regulatory_class", "other", false},
    {"scRNA", "ncRNA", "ncRNA_class", "scRNA"},
    {"snRNA", "ncRNA", "ncRNA_class", "snRNA"},
    {"snoRNA", "ncRNA", "ncRNA_class", "snoRNA"},
    {"LTR", "repeat_region", "rpt_type", "long_terminal_repeat"},
    {"satellite", "repeat_region", "satellite", "satellite"},
});

constexpr auto proteinKeys = std::to_array<LegacyKey>({
    {"SOURCE", "source"},
    {"VARSPLIC", "VAR_SEQ"},
    {"THIOETH", "CROSSLNK", "note", "thioether bond", false},
    {"THIOLEST", "CROSSLNK", "note", "thiolester bond", false},
});

} // namespace

const LegacyKey* findLegacyKey(Molecule molecule, std::string_view name)
{
    const auto keys = molecule == Molecule::Protein ? std::span<const LegacyKey>(proteinKeys) : nucleotideKeys;
    const auto found = std::ranges::find(keys, name, &LegacyKey::name);
    return found == keys.end() ? nullptr : &*found;
}

std::optional<std::string> successorOfValue(std::string_view qualifier, std::string_view value)
{
    if (qualifier == "mod_base" && value == "d")
        return "dhu";
    if (qualifier == "collection_date")
        return fromFlatFileDate(value);
    return std::nullopt;
}

} // namespace st26
