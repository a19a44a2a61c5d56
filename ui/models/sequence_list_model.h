#pragma once

#include "ui/document/document.h"
#include "ui/widgets/table_model.h"

namespace st26 {

/// The sequences of a listing. Sorting and filtering change what is shown, and never a number.
class SequenceListModel : public TableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { NumberColumn, LabelColumn, TypeColumn, LengthColumn, OrganismColumn };
    enum class Show : std::uint8_t { All, Dna, Rna, Protein, Skipped, Errors, Findings };

    SequenceListModel(Document& document, QObject* parent);

    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    void sort(int column, Qt::SortOrder order) override;
    /// `text` is SEQ ID NOs and ranges, or else part of a label or an organism.
    void setFilter(const QString& text, Show show);

    /// Both give -1 for what is not there.
    int sequenceAt(int row) const;
    int rowOf(int sequence) const;
    /// The index that a row stood for when the rows were last arranged.
    int sequenceWasAt(int row) const;

signals:
    /// Between these two, rows come to stand for other sequences.
    void aboutToRearrange();
    void rearranged();

private:
    bool plain() const;
    std::vector<int> filtered() const;
    void order(std::vector<int>& indexes) const;
    void rearrange();

    Document& document_;
    std::string text_;
    Show show_ = Show::All;
    int sortColumn_ = NumberColumn;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
    /// Unused while the list is plain.
    std::vector<int> indexes_;
};

} // namespace st26
