#include "ui/models/legend_model.h"
#include "core/base/strings.h"
#include "ui/support/words.h"

namespace st26 {

LegendModel::LegendModel(std::vector<Token> tokens, QObject* parent)
    : TableModel({Ui::tr("Token"), Ui::tr("Stands for"), Ui::tr("Symbol"), Ui::tr("Type"),
                  Ui::tr("Full name of the modification or group")},
                 parent),
      tokens_(std::move(tokens))
{
    setRows(static_cast<int>(tokens_.size()));
}

QStringList LegendModel::choicesOf(int column)
{
    // In the order of Token::Role, and of Molecule.
    if (column == RoleColumn)
        return {Ui::tr("a residue"),
                Ui::tr("a linkage"),
                Ui::tr("a group on the 5' or N end"),
                Ui::tr("a group on the 3' or C end"),
                Ui::tr("a group on either end"),
                Ui::tr("a group on a side chain")};
    return column == MoleculeColumn ? QStringList{"DNA", "RNA", "AA", Ui::tr("DNA or RNA")} : QStringList();
}

QVariant LegendModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid() || index.row() >= std::ssize(tokens_) || (role != Qt::DisplayRole && role != Qt::EditRole))
        return {};
    const Token& token = tokens_[index.row()];
    switch (index.column()) {
    case TokenColumn:
        return toQString(token.text);
    case RoleColumn:
        return choicesOf(RoleColumn)[static_cast<int>(token.role)];
    case SymbolColumn:
        return token.role != Token::Role::Residue || token.symbol == '\0'
                   ? QString()
                   : QString(QChar(token.protein() ? token.symbol : toLower(token.symbol)));
    case MoleculeColumn:
        return choicesOf(MoleculeColumn)[token.molecule ? static_cast<int>(*token.molecule) : 3];
    default:
        return toQString(token.name);
    }
}

bool LegendModel::setData(const QModelIndex& index, const QVariant& value, int role)
{
    if (!index.isValid() || role != Qt::EditRole)
        return false;
    Token& token = tokens_[index.row()];
    const std::string text = value.toString().trimmed().toStdString();
    const qsizetype choice = choicesOf(index.column()).indexOf(value.toString());
    if (index.column() == TokenColumn)
        token.text = text;
    else if (index.column() == NameColumn)
        token.name = text;
    else if (index.column() == SymbolColumn)
        token.symbol = text.size() == 1 ? toUpper(text[0]) : '\0';
    else if (index.column() == MoleculeColumn)
        token.molecule = parseMoltype(text);
    else if (choice >= 0)
        token.role = static_cast<Token::Role>(choice);
    setRows(rowCount());
    return true;
}

Qt::ItemFlags LegendModel::flags(const QModelIndex& index) const
{
    const bool there = index.isValid() && index.row() < std::ssize(tokens_);
    return TableModel::flags(index).setFlag(
        Qt::ItemIsEditable,
        there && (index.column() != SymbolColumn || tokens_[index.row()].role == Token::Role::Residue));
}

int LegendModel::add(Token token)
{
    tokens_.push_back(std::move(token));
    setRows(static_cast<int>(tokens_.size()));
    return rowCount() - 1;
}

void LegendModel::remove(int row)
{
    tokens_.erase(tokens_.begin() + row);
    setRows(static_cast<int>(tokens_.size()));
}

} // namespace st26
