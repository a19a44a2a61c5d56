#include "core/report/paragraphs.h"
#include "core/report/html.h"

namespace st26 {

using Style = Paragraph::Style;

namespace {

QString markedHtmlOf(const Paragraph& paragraph)
{
    QString html;
    qsizetype done = 0;
    for (const int at : paragraph.marked) {
        html += paragraph.text.mid(done, at - done).toHtmlEscaped() +
                R"(<b style="background-color:#ffd54f;color:#000">)" + paragraph.text.mid(at, 1).toHtmlEscaped() +
                "</b>";
        done = at + 1;
    }
    return html + paragraph.text.mid(done).toHtmlEscaped();
}

} // namespace

QString applicationOf(const Listing& listing)
{
    const Header& header = *listing.header;
    QStringList names{header[Part::ApplicationNumber].blank() ? QString()
                                                              : (header[Part::ApplicationOffice].toQString() + ' ' +
                                                                 header[Part::ApplicationNumber].toQString())
                                                                    .simplified(),
                      header[Part::FileReference].toQString().simplified()};
    names.removeAll(QString());
    return names.join(" · ");
}

void writeText(const Paragraphs& report, const ByteSink& sink)
{
    constexpr int labelWidth = 26;
    bool afterFixed = false;
    report([&](const Paragraph& paragraph) {
        QString text = paragraph.text;
        if (paragraph.labelled()) {
            const QString label = (paragraph.style == Style::Detail ? "    " : "") + paragraph.label;
            text = text.isEmpty()
                       ? label
                       : (label + "  ").leftJustified(labelWidth) + text.replace('\n', '\n' + QString(labelWidth, ' '));
        } else if (paragraph.style == Style::Heading || (paragraph.style == Style::Fixed && !afterFixed)) {
            text.prepend('\n');
        }
        afterFixed = paragraph.style == Style::Fixed;
        sink((text + '\n').toStdString());
    });
}

void writeHtml(const Paragraphs& report, const ByteSink& sink)
{
    enum class Block : std::uint8_t { None, Table, Fixed };
    Block open = Block::None;
    const auto enter = [&](Block block) {
        if (block == open)
            return;
        if (open != Block::None)
            sink(open == Block::Table ? "</table>\n" : "</pre>\n");
        if (block != Block::None)
            sink(block == Block::Table ? "<table class=\"fields\" width=\"100%\" cellspacing=\"0\">\n" : "<pre>");
        open = block;
    };
    report([&](const Paragraph& paragraph) {
        QString out;
        switch (paragraph.style) {
        case Style::Title:
            out = html::pageStart(paragraph.text);
            break;
        case Style::Heading:
        case Style::Body:
            enter(Block::None);
            out = html::element(paragraph.style == Style::Body ? "p" : "h3", paragraph.text) + '\n';
            break;
        case Style::Field:
        case Style::Item:
        case Style::Detail:
            enter(Block::Table);
            out = QString(R"(<tr><td width="230" class="%1">%2</td><td class="value">%3</td></tr>)")
                      .arg(paragraph.style == Style::Detail ? "detail" : "label", html::text(paragraph.label),
                           html::text(paragraph.text)) +
                  '\n';
            break;
        case Style::Fixed:
            out = (open == Block::Fixed ? "\n" : "") + markedHtmlOf(paragraph);
            enter(Block::Fixed);
            break;
        }
        sink(out.toStdString());
    });
    enter(Block::None);
    sink(html::pageEnd().toStdString());
}

} // namespace st26
