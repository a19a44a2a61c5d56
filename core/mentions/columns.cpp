#include "core/mentions/columns.h"
#include "core/base/strings.h"
#include "core/notation/evidence.h"
#include "core/notation/parser.h"
#include <QRegularExpression>

namespace st26 {

StrandEvidence::StrandEvidence(const Table& table, const Section& section, const Strand& strand)
{
    static const QRegularExpression common(R"(\(?[35]'.*|\(?SEQ.? ?ID.*|\bsequences?\b)",
                                           QRegularExpression::CaseInsensitiveOption);
    const QString& heading = section.headings[strand.column];
    label = QString(heading).remove(common).simplified().toStdString();
    model.heading = moleculeOfWords(heading.toStdString());
    model.reversed = saysReversed(heading.toStdString());
    numbered = roleOfHeading(heading) == ColumnRole::Number;
    std::vector<std::string> texts;
    for (int row = section.body; row < section.end && texts.size() < 200; ++row) {
        const QString text = plainOf(table[row][strand.column].text);
        const CellParts parts = partsOf(text, numbered, false);
        if (!saysNothing(text))
            texts.push_back(
                text.mid(parts.residues.begin, std::min<Position>(parts.residues.size(), 100'000)).toStdString());
        lengths =
            lengths && (parts.bracketed == 0 || (!numbered && parts.bracketed == LetterCounts(texts.back()).total()));
    }
    model.beside = moleculeOfNeighbours(std::vector<std::string_view>(texts.begin(), texts.end()));
    model.shorthand = std::ranges::any_of(texts, [](const std::string& text) {
        return text.size() < 2000 && !std::ranges::all_of(text, isUpper) &&
               (resemblesShorthand(text) || isShorthand(text));
    });
}

std::vector<Remark> remarksOnColumns(const Block& table, const Section& section, bool sheet)
{
    const int row = std::min(section.heading, section.end - 1);
    std::vector<Remark> remarks;
    const auto remark = [&](NoteKind kind, Message message) {
        remarks.push_back({kind, std::move(message), table.rows[row].line});
    };
    if (section.sideAssumed)
        remark(NoteKind::Assumed,
               Message::tr("The SEQ ID NOs in %1 could be those of the column on either side. Each is taken to "
                           "follow its sequence.")
                   .with(table.placeOf(row, -1).words()));
    if (!sheet)
        return remarks;
    if (section.begin > 0)
        remark(NoteKind::Assumed,
               Message::tr("This row is taken as the headings of another table: %1").with(wordsOf(table.rows[row])));
    if (section.guessed >= 0)
        remark(NoteKind::Assumed,
               Message::tr("No column is headed \"Sequence\". Column %1 is taken to hold the residues.")
                   .with(section.guessed + 1));
    if (section.strands.empty())
        remark(NoteKind::Damaged, Message::tr("No column is headed \"Sequence\", and none holds residues."));
    for (int column = 0; !section.strands.empty() && column < std::ssize(section.roles); ++column) {
        const ColumnRole role = section.roles[column];
        const bool first = std::ranges::find(section.roles, role) == section.roles.begin() + column;
        const bool used = role == ColumnRole::Number
                              ? std::ranges::count(section.strands, column, &Strand::numbers) > 0
                              : role == ColumnRole::Residues || role == ColumnRole::Note ||
                                    (role != ColumnRole::Unused &&
                                     (first || std::ranges::count(section.roles, role) == std::ssize(section.strands)));
        const auto filled = std::find_if(table.rows.begin() + section.body, table.rows.begin() + section.end,
                                         [&](const Row& one) { return !one[column].blank(); });
        const QString& heading = section.headings[column];
        if (std::ranges::count(section.doubtful, column) > 0)
            remark(NoteKind::Damaged,
                   Message::tr("Column %1 is not read as residues, but some of its cells look like sequences.")
                       .with(column + 1));
        else if (!used && filled != table.rows.begin() + section.end)
            remark(
                role == ColumnRole::Number ? NoteKind::Damaged : NoteKind::LeftOut,
                Message::tr("Column %1 is not used: %2")
                    .with(column + 1, excerpt((heading.isEmpty() ? (*filled)[column].text : heading).toStdString())));
    }
    return remarks;
}

std::string wordsOf(const Row& row)
{
    QStringList texts;
    for (const Cell& cell : row.cells) {
        if (!cell.blank() && !cell.fromLeft)
            texts << cell.text;
    }
    return excerpt(texts.join(' ').toStdString(), 200);
}

} // namespace st26
