#include "ui/models/problem_model.h"
#include "core/base/strings.h"
#include "core/base/text_finder.h"
#include "core/report/fix_log.h"
#include "ui/document/verdict.h"
#include "ui/support/words.h"
#include <QFont>

namespace st26 {

ProblemModel::ProblemModel(const Document& document, QObject* parent)
    : TableModel({Ui::tr("Where"), Ui::tr("Problem"), Ui::tr("Fix")}, parent), document_(document)
{
    connect(&document, &Document::findingsChanged, this, &ProblemModel::rebuild);
    rebuild();
}

void ProblemModel::setFilter(Filter filter)
{
    filter_ = std::move(filter);
    rebuild();
}

const Finding* ProblemModel::findingAt(int row) const
{
    return row >= 0 && row < std::ssize(rows_) ? rows_[row].finding : nullptr;
}

void ProblemModel::toggle(int row)
{
    if (const Rule* rule = rows_[row].finding->rule; open_.erase(rule) == 0)
        open_.insert(rule);
    rebuild();
}

void ProblemModel::rebuild()
{
    findings_ = document_.findings();
    const std::string words = filter_.text.trimmed().toStdString();
    const TextFinder finder(words);
    rows_.clear();
    for (const Finding* finding : findings_.all()) {
        if (!filter_.severities[static_cast<std::size_t>(finding->severity)])
            continue;
        if (allDigits(words) && !words.empty() ? findings_.numberOf(*finding).trimmed() == words
                                               : finder.isIn(finding->rule->id) || finding->message.mentions(finder))
            rows_.push_back({finding});
    }
    if (filter_.grouped) {
        std::map<const Rule*, std::vector<Row>> groups;
        for (const Row& row : rows_)
            groups[row.finding->rule].push_back(row);
        rows_.clear();
        for (const RuleFamily& family : ruleFamilies()) {
            for (const Rule& rule : family.rules) {
                const std::vector<Row>& group = groups[&rule];
                if (!group.empty())
                    rows_.push_back(
                        {std::ranges::min(group, {}, [](const Row& row) { return row.finding->severity; }).finding,
                         static_cast<int>(group.size())});
                if (open_.contains(&rule))
                    rows_.insert(rows_.end(), group.begin(), group.end());
            }
        }
    }
    setRows(static_cast<int>(rows_.size()));
}

QString ProblemModel::textOf(const Row& row, int column) const
{
    const Finding& finding = *row.finding;
    if (row.count > 0) {
        if (column == PlaceColumn)
            return (open_.contains(finding.rule) ? "▾ " : "▸ ") +
                   Message::tr("%n finding(s)", nullptr, row.count).text();
        return column == MessageColumn ? toQString(finding.rule->id) + " – " + finding.rule->explanation.toString()
                                       : QString();
    }
    if (column == MessageColumn)
        return finding.message.toString() + " (" + toQString(citationOf(finding.paragraph)) + ')';
    if (column == FixColumn)
        return finding.fixes.empty() ? QString() : labelOf(finding.fixes.front().grade).toString();
    if (const Text number = findings_.numberOf(finding); !number.blank())
        return Message::tr("SEQ ID NO %1").text(excerpt(number.trimmed()));
    return finding.line != 0 ? Message::tr("Line %1").text(finding.line) : Ui::tr("General");
}

QVariant ProblemModel::data(const QModelIndex& index, int role) const
{
    const Finding* finding = findingAt(index.row());
    if (!finding)
        return {};
    switch (role) {
    case Qt::DisplayRole:
        return textOf(rows_[index.row()], index.column());
    case Qt::ToolTipRole:
        return plainTip(textOf(rows_[index.row()], index.column()));
    case Qt::AccessibleDescriptionRole:
        return labelOf(finding->severity).toString();
    case Qt::DecorationRole:
        return index.column() == PlaceColumn ? iconOf(signOf(document_, *finding)) : QVariant();
    case Qt::FontRole: {
        QFont font;
        font.setBold(true);
        return isHeading(index.row()) ? font : QVariant();
    }
    default:
        return {};
    }
}

} // namespace st26
