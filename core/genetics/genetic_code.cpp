#include "core/genetics/genetic_code.h"

#include "core/base/strings.h"
#include "core/vocabulary/table.h"

#include <bit>
#include <deque>

namespace st26 {
namespace {

/// The three base masks of a codon, as one number.
unsigned keyOf(const char* codon)
{
    return baseMask(codon[0]) << 8U | baseMask(codon[1]) << 4U | baseMask(codon[2]);
}

/// The codons that a key may stand for, as bits in tcag order.
std::uint64_t readingsOf(unsigned key)
{
    std::uint64_t readings = 0;
    for (unsigned pair = 0; pair < 16; ++pair) {
        if ((key >> (8 + pair / 4) & 1U) != 0 && (key >> (4 + pair % 4) & 1U) != 0)
            readings |= std::uint64_t{key & 15U} << (pair * 4);
    }
    return readings;
}

char symbolCovering(std::string_view aminoAcids)
{
    const auto within = [&](std::string_view set) {
        return aminoAcids.find_first_not_of(set) == std::string_view::npos;
    };
    if (aminoAcids.empty())
        return 'X';
    if (within(aminoAcids.substr(0, 1)))
        return aminoAcids.front();
    for (const std::string_view group : {"BDN", "ZEQ", "JIL"}) {
        if (within(group))
            return group.front();
    }
    return 'X';
}

} // namespace

GeneticCode::GeneticCode(const std::vector<std::string_view>& row)
    : id_(static_cast<int>(parseCount(row[0]).value_or(0))), name_(row[1]), aminoAcids_(row[2])
{
    for (const auto codon : split(row[3], ' '))
        starts_ |= readingsOf(keyOf(&codon.front()));
    for (const auto codon : split(row[4], ' '))
        stops_ |= readingsOf(keyOf(&codon.front()));
}

const std::vector<char>& GeneticCode::table() const
{
    std::call_once(tableMade_, [this] {
        for (unsigned key = 0; key < 16 * 16 * 16; ++key) {
            std::string aminoAcids;
            for (std::uint64_t readings = readingsOf(key); readings != 0; readings &= readings - 1)
                aminoAcids += aminoAcids_[std::countr_zero(readings)];
            table_.push_back(symbolCovering(aminoAcids));
        }
    });
    return table_;
}

void GeneticCode::translate(std::string_view bases, std::string& protein) const
{
    const char* symbols = table().data();
    const std::size_t count = bases.size() / 3;
    protein.resize(protein.size() + count);
    char* out = protein.data() + protein.size() - count;
    for (std::size_t i = 0; i < count; ++i)
        out[i] = symbols[keyOf(&bases[i * 3])];
}

char GeneticCode::aminoAcid(std::string_view codon) const
{
    return codon.size() < 3 ? 'X' : table()[keyOf(&codon.front())];
}

bool GeneticCode::allReadingsIn(std::uint64_t codons, std::string_view codon)
{
    const std::uint64_t readings = codon.size() < 3 ? 0 : readingsOf(keyOf(&codon.front()));
    return readings != 0 && (readings & ~codons) == 0;
}

std::span<const GeneticCode* const> geneticCodes()
{
    static std::deque<GeneticCode> storage;
    static const auto codes = [] {
        std::vector<const GeneticCode*> list;
        for (const auto& row : vocabularyTable("genetic-codes.tsv"))
            list.push_back(&storage.emplace_back(row));
        return list;
    }();
    return codes;
}

const GeneticCode* findGeneticCode(std::int64_t id)
{
    const auto codes = geneticCodes();
    const auto found = std::ranges::find(codes, id, &GeneticCode::id);
    return found == codes.end() ? nullptr : *found;
}

} // namespace st26
