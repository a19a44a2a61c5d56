#include "core/office/content.h"
#include "core/base/strings.h"

namespace st26 {

QString lettersOfColumn(int column)
{
    QString letters;
    for (; column > 0; column = (column - 1) / 26)
        letters.prepend(QChar('A' + (column - 1) % 26));
    return letters;
}

Message Place::words() const
{
    switch (kind) {
    case Kind::Line:
        return column == 0 ? Message::tr("line %1").with(line) : Message::tr("line %1, column %2").with(line, column);
    case Kind::Paragraph:
        return Message::tr("paragraph %1").with(line);
    case Kind::Numbered:
        return Message::tr("paragraph %1").with('[' + name + ']');
    case Kind::Claim:
        return Message::tr("claim %1").with(name);
    case Kind::Note:
        return Message::tr("footnote or endnote %1").with(name);
    case Kind::Table:
        return row == 0 ? Message::tr("table %1").with(name) : Message::tr("table %1 row %2").with(name, row);
    default:
        if (column == 0)
            return Message::tr("sheet \"%1\", row %2").with(name, line);
        return line == 0
                   ? Message::tr("sheet \"%1\", column %2").with(name, lettersOfColumn(column))
                   : Message::tr("sheet \"%1\", cell %2").with(name, lettersOfColumn(column) + QString::number(line));
    }
}

Message Cell::damage() const
{
    switch (fault) {
    case Fault::NoValue:
        return Message::tr(
            "The cell has a formula with no stored value. Open the workbook, let it calculate, and save it.");
    case Fault::Error:
        return Message::tr("The cell has the error %1 in place of a value.").with(text);
    case Fault::Full:
        return Message::tr("The cell has 32,767 characters, which is all that Excel keeps, so it is likely to be cut "
                           "off. Import this sequence from a FASTA file.");
    case Fault::Unclosed:
        return Message::tr("A quotation mark opens a cell of this row, and nothing closes it.");
    default:
        return {};
    }
}

const Cell& Row::operator[](int column) const
{
    static const Cell blank;
    return column >= 0 && column < size() ? cells[column] : blank;
}

Place Block::placeOf(int row, int column) const
{
    return row < 0 ? place : Place{place.kind, rows[row].line, place.name, row + 1, column + 1};
}

Message Omission::words() const
{
    const std::string shown = excerpt(text.toStdString(), 200);
    switch (kind) {
    case Kind::Struck:
        return Message::tr("Struck-out text in %1: %2").with(place.words(), shown);
    case Kind::Hidden:
        return Message::tr("Hidden text in %1: %2").with(place.words(), shown);
    case Kind::Deleted:
        return Message::tr("Deleted text in %1: %2").with(place.words(), shown);
    case Kind::Picture:
        return Message::tr("A picture in %1 is not read. If it shows a sequence, add that yourself.")
            .with(place.words());
    default:
        return Message::tr("A file that is embedded in %1 is not read.").with(place.words());
    }
}

QString plainOf(QString text)
{
    const auto plain = [](char16_t c) -> char16_t {
        if (c >= 0xFF01 && c <= 0xFF5E)
            return c - 0xFEE0;
        if ((c >= 0x2010 && c <= 0x2015) || c == 0x2212)
            return u'-';
        if (c == 0x2018 || c == 0x2019 || c == 0x2032 || c == 0xB4 || c == 0x2B9 || c == 0x2BC)
            return u'\'';
        if (c == 0x201C || c == 0x201D)
            return u'"';
        return c == 0x2217 ? u'*' : QChar::isSpace(c) ? u' ' : c;
    };
    for (qsizetype at = 0; at < text.size(); ++at) {
        if (const char16_t c = text.at(at).unicode(); c >= 0x80 && plain(c) != c)
            text[at] = plain(c);
    }
    return text;
}

bool isSetHigh(QChar c)
{
    return c.unicode() >= 0xB2 && c.decompositionTag() == QChar::Super && c != u'º' && c != u'™';
}

} // namespace st26
