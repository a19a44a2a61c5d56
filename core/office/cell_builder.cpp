#include "core/office/cell_builder.h"
#include "core/base/strings.h"
#include <QHash>

namespace st26 {

namespace {

/// The Symbol font has Greek letters and signs at the codes of other characters.
char16_t inSymbolFont(char16_t code)
{
    constexpr std::u16string_view capitals = u"ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ";
    constexpr std::u16string_view smalls = u"αβχδεφγηιϕκλμνοπθρστυϖωξψζ";
    constexpr std::u16string_view codes =
        u"\x2D\xA2\xB2\xB4\xAE\xAF\xB0\xB1\xBE\xB3\xA3\xD2\xE2\xD4\xE4\xB7\xD7\xBC\xA0";
    constexpr std::u16string_view signs = u"−′″×→↓°±—≥≤®®™™•·… ";
    const char16_t c = code >= 0xF000 && code < 0xF100 ? code - 0xF000 : code;
    if (const std::size_t known = codes.find(c); known != std::u16string_view::npos)
        return signs[known];
    if (c >= 0x80)
        return c < 0x100 ? u'\uFFFD' : c;
    const auto ascii = static_cast<char>(c);
    return isUpper(ascii) ? capitals[c - 'A'] : isLower(ascii) ? smalls[c - 'a'] : c;
}

char16_t asSeen(char16_t c, const Look& look)
{
    constexpr std::u16string_view highDigits = u"⁰¹²³⁴⁵⁶⁷⁸⁹";
    constexpr std::u16string_view highSmalls = u"ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖᵠʳˢᵗᵘᵛʷˣʸᶻ";
    constexpr std::u16string_view highCapitals = u"ᴬᴮᶜᴰᴱᶠᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᵠᴿˢᵀᵁⱽᵂˣʸᶻ";
    if (look.symbolFont || (c >= 0xF000 && c < 0xF100))
        return inSymbolFont(c);
    if (look.capitals)
        c = QChar(c).toUpper().unicode();
    if (c >= 0x80 || c == '\r' || c == '\v' || c == '\f')
        return c < 0x80 ? u'\n' : QChar::isSpace(c) ? u' ' : c;
    const auto ascii = static_cast<char>(c);
    if (look.script == Look::Script::Low && isDigit(ascii))
        return u'₀' + (c - '0');
    if (look.script != Look::Script::High)
        return c;
    return isDigit(ascii)   ? highDigits[c - '0']
           : isLower(ascii) ? highSmalls[c - 'a']
           : isUpper(ascii) ? highCapitals[c - 'A']
                            : c;
}

bool takesNoRoom(char16_t c)
{
    return c == 0xAD || c == 0xFEFF || c == 0x2060 || c == 0x200B || c == 0x200E || c == 0x200F;
}

} // namespace

void Look::setScript(QStringView value)
{
    script = value == u"subscript" ? Script::Low : value == u"superscript" ? Script::High : Script::Normal;
}

void Look::setEmphasis(Emphasis which, QStringView value, bool on)
{
    emphases[which] = on ? static_cast<std::uint8_t>(qHash(value, 0) % 255 + 1) : 0;
}

void CellBuilder::add(QStringView text, const Look& look, int element)
{
    if (text.isEmpty())
        return;
    if (look.unseen()) {
        const auto kind = look.deleted  ? Omission::Kind::Deleted
                          : look.hidden ? Omission::Kind::Hidden
                                        : Omission::Kind::Struck;
        if (!std::exchange(omitting_, true) || omissions_.empty() || omissions_.back().kind != kind)
            omissions_.push_back({kind, {}});
        omissions_.back().text += text;
        withdrawn_ = true;
        return;
    }
    omitting_ = false;
    if (!text_.isEmpty() && text_.back().isLetter() && text.front().isLetter() && look.emphases != emphases_)
        origin_.shifts.push_back(static_cast<int>(text_.size()));
    emphases_ = look.emphases;
    qsizetype size = text_.size();
    text_.resize(size + text.size());
    QChar* out = text_.data();
    bool anchored = false;
    for (qsizetype at = 0; at < text.size(); ++at) {
        const char16_t c = text[at].unicode();
        const bool dropped = takesNoRoom(c) || (c == '\r' && text.mid(at + 1).startsWith('\n'));
        if (!dropped && !anchored)
            origin_.anchors.push_back({static_cast<int>(size), element, static_cast<int>(at)});
        if (!dropped)
            out[size++] = asSeen(c, look);
        anchored = !dropped;
    }
    text_.truncate(size);
}

void CellBuilder::prepend(const QString& label)
{
    const auto size = static_cast<int>(label.size());
    text_.prepend(label);
    for (Anchor& anchor : origin_.anchors)
        anchor.at += size;
    for (int& shift : origin_.shifts)
        shift += size;
}

void CellBuilder::append(const Cell& paragraph)
{
    if (paragraphs_++ > 0)
        add(u"\n");
    const auto size = static_cast<int>(text_.size());
    text_ += paragraph.text;
    withdrawn_ = withdrawn_ || paragraph.withdrawn;
    if (!paragraph.origin)
        return;
    origin_.anchors.push_back({size, -1, 0});
    for (const Anchor& anchor : paragraph.origin->anchors)
        origin_.anchors.push_back({anchor.at + size, anchor.element, anchor.skip});
    for (const int shift : paragraph.origin->shifts)
        origin_.shifts.push_back(shift + size);
}

Cell CellBuilder::takeCell(std::optional<int> part)
{
    // A high m before C is 5-methylcytosine, and no footnote.
    Cell cell{std::exchange(text_, {}), {}};
    cell.text.replace(QStringLiteral("ᵐC"), QStringLiteral("mC"));
    cell.withdrawn = std::exchange(withdrawn_, false);
    origin_.part = part.value_or(0);
    if ((part && !origin_.anchors.empty()) || !origin_.shifts.empty())
        cell.origin = std::make_shared<const TextOrigin>(origin_);
    origin_.anchors.clear();
    origin_.shifts.clear();
    paragraphs_ = 0;
    omitting_ = false;
    return cell;
}

} // namespace st26
