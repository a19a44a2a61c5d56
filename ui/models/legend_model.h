#pragma once

#include "core/notation/legend.h"
#include "ui/widgets/table_model.h"

namespace st26 {

/// The tokens of a legend while it is being edited, complete or not.
class LegendModel : public TableModel {
public:
    enum Column : std::uint8_t { TokenColumn, RoleColumn, SymbolColumn, MoleculeColumn, NameColumn };

    LegendModel(std::vector<Token> tokens, QObject* parent);

    QVariant data(const QModelIndex& index, int role) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

    /// What a cell of the column may hold; empty if it takes any text.
    static QStringList choicesOf(int column);
    const std::vector<Token>& tokens() const { return tokens_; }
    /// Returns its row.
    int add(Token token);
    void remove(int row);

private:
    std::vector<Token> tokens_;
};

} // namespace st26
