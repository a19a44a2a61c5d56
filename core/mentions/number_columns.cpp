#include "core/mentions/number_columns.h"
#include "core/base/strings.h"
#include "core/notation/evidence.h"
#include <QRegularExpression>
#include <QSet>

namespace st26 {

namespace {

/// The words of a heading that tell one sequence of a row from another.
QSet<QString> wordsOf(const QString& heading)
{
    static const QRegularExpression common(
        R"(\b(?:seq|sequences?|id|nos?|nr|numbers?|strand|of|the|for|to|chain|region)\b|[35]'|配列番号|序列号|서열\s?번호|配列|序列|서열)");
    static const QRegularExpression aminoAcids(R"(amino[ -]?acids?|\bprotein\b|\bprt\b)");
    static const QRegularExpression bases(R"(nucleotides?|nucleic acids?|\bc?dna\b)");
    static const QRegularExpression gaps(R"([^\p{L}\p{N}]+)");
    const QStringList words = heading.toLower()
                                  .replace('_', ' ')
                                  .replace(aminoAcids, " aa ")
                                  .replace(bases, " nt ")
                                  .replace(common, " ")
                                  .split(gaps, Qt::SkipEmptyParts);
    return {words.begin(), words.end()};
}

class Pairer {
public:
    Pairer(Section& section, const Table& table) : section_(section), table_(table)
    {
        for (int column = 0; column < std::ssize(section.roles); ++column) {
            words_.push_back(section.roles[column] == ColumnRole::Number ||
                                     section.roles[column] == ColumnRole::Residues
                                 ? wordsOf(section.headings[column])
                                 : QSet<QString>());
            if (section.roles[column] == ColumnRole::Number)
                free_.push_back(column);
        }
    }

    void run()
    {
        pairByHeading();
        const Pairs left = pairsOn(-1);
        const Pairs right = pairsOn(1);
        const Pairs inOrder = pairsInOrder();
        const Pairs* best = &right;
        if (inOrder.size() > std::max(left.size(), right.size()))
            best = &inOrder;
        else if (left.size() != right.size())
            best = left.size() > right.size() ? &left : &right;
        else if (left != right && misfitsOf(left) != misfitsOf(right))
            best = misfitsOf(left) < misfitsOf(right) ? &left : &right;
        else
            section_.sideAssumed = left != right;
        for (const auto& [strand, column] : *best)
            section_.strands[strand].numbers = column;
    }

private:
    /// The index of a strand, and a column.
    using Pairs = std::vector<std::pair<int, int>>;

    bool names(int column, const Strand& strand) const
    {
        return !words_[column].isEmpty() && words_[strand.column].contains(words_[column]);
    }

    /// "VL SEQ ID NO" does not number the column "HCDR3".
    bool fits(int column, const Strand& strand) const
    {
        const auto specific = [&](int at) {
            return moleculeOfWords(QStringList(words_[at].values()).join(' ').toStdString()).has_value();
        };
        return strand.numbers < 0 && (names(column, strand) || words_[column].contains(words_[strand.column]) ||
                                      !specific(column) || !specific(strand.column));
    }

    void pairByHeading()
    {
        const std::vector<int> all = free_;
        for (Strand& strand : section_.strands) {
            const auto own = [&](int column) { return names(column, strand); };
            const auto column = std::ranges::find_if(all, own);
            if (std::ranges::count_if(all, own) == 1 &&
                std::ranges::count_if(section_.strands, [&](const Strand& other) { return names(*column, other); }) ==
                    1) {
                strand.numbers = *column;
                std::erase(free_, *column);
            }
        }
    }

    Pairs pairsOn(int side) const
    {
        Pairs pairs;
        for (int index = 0; index < std::ssize(section_.strands); ++index) {
            const Strand& strand = section_.strands[index];
            int column = (side < 0 ? strand.column : strand.last) + side;
            const auto inside = [&] { return column >= 0 && column < std::ssize(section_.roles); };
            while (inside() && section_.roles[column] != ColumnRole::Number &&
                   section_.roles[column] != ColumnRole::Residues)
                column += side;
            if (std::ranges::binary_search(free_, column) && fits(column, strand))
                pairs.emplace_back(index, column);
        }
        return pairs;
    }

    /// For all the sequences, and then all their numbers.
    Pairs pairsInOrder() const
    {
        Pairs pairs;
        for (int index = 0; index < std::ssize(section_.strands); ++index) {
            if (section_.strands[index].numbers >= 0)
                continue;
            if (pairs.size() == free_.size() || !fits(free_[pairs.size()], section_.strands[index]))
                return {};
            pairs.emplace_back(index, free_[pairs.size()]);
        }
        return pairs.size() == free_.size() ? pairs : Pairs();
    }

    /// How often a number has no sequence beside it, or two different ones.
    int misfitsOf(const Pairs& pairs) const
    {
        int misfits = 0;
        QHash<QString, QString> sequences;
        for (int row = section_.body; row < std::min(section_.end, section_.body + 500); ++row) {
            for (const auto& [strand, column] : pairs) {
                const QString& number = table_[row][column].text;
                const QString& residues = table_[row][section_.strands[strand].column].text;
                if (!saysNothing(number))
                    misfits += saysNothing(residues) || sequences.value(number, residues) != residues ? 1 : 0;
                sequences.insert(number, residues);
            }
        }
        return misfits;
    }

    Section& section_;
    const Table& table_;
    std::vector<QSet<QString>> words_;
    std::vector<int> free_;
};

} // namespace

void pairNumberColumns(Section& section, const Table& table)
{
    if (std::ranges::count(section.roles, ColumnRole::Number) > 0 && section.strands.size() <= 200)
        Pairer(section, table).run();
}

} // namespace st26
