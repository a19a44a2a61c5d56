#pragma once

#include "core/genetics/alphabet.h"

#include <mutex>

namespace st26 {

/// One of the 26 tables of Annex I, section 9. Codons may hold ambiguity symbols.
class GeneticCode {
public:
    /// From a row of genetic-codes.tsv.
    explicit GeneticCode(const std::vector<std::string_view>& row);

    int id() const { return id_; }
    std::string_view name() const { return name_; }

    /// Appends a symbol for each whole codon: the amino acid that all its readings share, else B, Z or J where
    /// that covers them, else X; '*' for a stop.
    void translate(std::string_view bases, std::string& protein) const;
    char aminoAcid(std::string_view codon) const;
    /// True if every reading of the codon is one. In tables 27, 28 and 31 a stop also has an amino acid.
    bool isStart(std::string_view codon) const { return allReadingsIn(starts_, codon); }
    bool isStop(std::string_view codon) const { return allReadingsIn(stops_, codon); }

private:
    static bool allReadingsIn(std::uint64_t codons, std::string_view codon);
    const std::vector<char>& table() const;

    int id_;
    std::string_view name_;
    std::string_view aminoAcids_;
    std::uint64_t starts_ = 0;
    std::uint64_t stops_ = 0;
    mutable std::once_flag tableMade_;
    mutable std::vector<char> table_;
};

std::span<const GeneticCode* const> geneticCodes();
const GeneticCode* findGeneticCode(std::int64_t id);

} // namespace st26
