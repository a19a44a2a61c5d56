#pragma once

#include "core/import/records.h"
#include "core/io/files.h"

namespace st26 {

/// The tables of some sources as they were, with a SEQ ID NO column after each column of sequences, in place of any
/// that numbered it. A source that is no table gives a row for each record.
class NumberTable {
public:
    /// Gives the number that a record has now, or nothing.
    using NumberOf = std::function<std::string(const Record&)>;

    /// Without `numberOf`, the numbers are those that the records were given.
    explicit NumberTable(std::span<const Imported> sources, const NumberOf& numberOf = {});

    /// In none of these does a cell become markup or a formula.
    void writeCsv(const ByteSink& sink) const;
    std::string tabbed() const;
    std::string html() const;

private:
    void addTable(const Imported& source, const NumberOf& numberOf);

    std::vector<std::vector<std::string>> rows_;
};

} // namespace st26
