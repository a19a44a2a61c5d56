#pragma once

#include "core/rules/rule.h"
#include "ui/document/document.h"
#include "ui/widgets/table_model.h"
#include <set>

namespace st26 {

/// The findings of a document, in the order of the file or under a heading for each rule.
class ProblemModel : public TableModel {
public:
    enum Column : std::uint8_t { PlaceColumn, MessageColumn, FixColumn };

    struct Filter {
        /// By Severity.
        std::array<bool, 3> severities{true, true, true};
        QString text{};
        bool grouped = false;
    };

    ProblemModel(const Document& document, QObject* parent);

    QVariant data(const QModelIndex& index, int role) const override;
    void setFilter(Filter filter);
    /// For a heading, the first finding under it. Null for no row.
    const Finding* findingAt(int row) const;
    bool isHeading(int row) const { return findingAt(row) && rows_[row].count > 0; }
    /// Shows or hides the findings under a heading.
    void toggle(int row);
    /// Those that the rows refer to.
    const Findings& findings() const { return findings_; }

private:
    struct Row {
        const Finding* finding;
        /// Of the findings under a heading; 0 for a finding.
        int count = 0;
    };

    void rebuild();
    QString textOf(const Row& row, int column) const;

    const Document& document_;
    Findings findings_;
    Filter filter_;
    std::vector<Row> rows_;
    std::set<const Rule*> open_;
};

} // namespace st26
