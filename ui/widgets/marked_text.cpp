#include "ui/widgets/marked_text.h"
#include "core/base/strings.h"
#include "core/review/alignment.h"
#include "ui/support/parts.h"
#include "ui/widgets/look.h"

namespace st26 {

QString markedHtml(const QString& text, const std::vector<Span>& marks, const QColor& colour)
{
    QString html;
    Position done = 0;
    for (const Span mark : marks) {
        html += text.mid(done, mark.begin - done).toHtmlEscaped() +
                "<span style='font-weight:bold;background:" + colour.name() + "'>" +
                text.mid(mark.begin, mark.size()).toHtmlEscaped() + "</span>";
        done = mark.end;
    }
    return html + text.mid(done).toHtmlEscaped();
}

QString differenceHtml(const QString& upperName, std::string_view upper, const QString& lowerName,
                       std::string_view lower, const QPalette& palette)
{
    constexpr std::size_t width = 60;
    constexpr int mostRows = 40;
    std::array<std::string, 2> rows;
    Position done = 0;
    Position doneBelow = 0;
    for (const auto& [before, after] : substitutionsBetween(lowered(upper), lowered(lower))) {
        rows[0] += upper.substr(done, before.end - done);
        rows[1] += lower.substr(doneBelow, after.end - doneBelow);
        for (std::string& row : rows)
            row.resize(std::max(rows[0].size(), rows[1].size()), '-');
        done = before.end;
        doneBelow = after.end;
    }
    rows[0] += upper.substr(done);
    rows[1] += lower.substr(doneBelow);
    const QColor colour = blend(palette.color(QPalette::Base), colourOf(Sign::Error), 0.35F);
    QString html = "<table cellspacing=0 cellpadding=1>";
    std::array<Position, 2> positions{1, 1};
    for (std::size_t at = 0, shown = 0; at < rows[0].size() && shown < mostRows; at += width) {
        const std::array parts{rows[0].substr(at, width), rows[1].substr(std::min(at, rows[1].size()), width)};
        std::vector<Span> marks;
        for (Position i = 0; i < std::min(std::ssize(parts[0]), std::ssize(parts[1])); ++i) {
            if (toLower(parts[0][i]) != toLower(parts[1][i]))
                marks.push_back({i, i + 1});
        }
        const bool shows = !marks.empty() || rows[0].size() <= 4 * width;
        for (std::size_t side = 0; side < 2; ++side) {
            if (shows)
                html += QString("<tr><td style='padding-top:%1px'>%2&nbsp;</td><td align=right "
                                "style='padding-top:%1px'>%3&nbsp;</td>"
                                "<td style=\"padding-top:%1px;white-space:pre;font-family:'%4'\">%5</td></tr>")
                            .arg(side == 0 ? "8" : "0", (side == 0 ? upperName : lowerName).toHtmlEscaped(),
                                 QString::number(positions[side]), fixedFont().family(),
                                 markedHtml(QString::fromLatin1(parts[side].c_str()), marks, colour));
            positions[side] += std::ssize(parts[side]) - std::ranges::count(parts[side], '-');
        }
        shown += shows ? 1 : 0;
    }
    return html + "</table>";
}

} // namespace st26
