#include "core/office/xlsx_styles.h"
#include "core/office/package.h"
#include <QDate>
#include <QRegularExpression>

namespace st26 {

void applyFontProperty(Look& look, QStringView name, QStringView value)
{
    if (name == u"strike")
        look.struck = isOn(value);
    else if (name == u"vertAlign")
        look.setScript(value);
    else if (name == u"rFont" || name == u"name")
        look.symbolFont = value == u"Symbol";
    else if (name == u"b" || name == u"i" || name == u"u")
        look.setEmphasis(name == u"b" ? Look::Bold : name == u"i" ? Look::Italic : Look::Underline, {}, isOn(value));
    else if (name == u"color")
        look.setEmphasis(Look::Colour, value, !value.isEmpty() && value != u"1" && !value.endsWith(u"000000"));
}

SheetStyles::SheetStyles(const QDomElement& styles, bool datesFrom1904) : datesFrom1904_(datesFrom1904)
{
    static const QRegularExpression literals(R"("[^"]*"|\[[^\]]*\]|\\.|General)",
                                             QRegularExpression::CaseInsensitiveOption);
    std::vector<Look> fonts;
    for (const QDomElement& font : childrenOf(childOf(styles, u"fonts"))) {
        Look& look = fonts.emplace_back();
        for (const QDomElement& one : childrenOf(font))
            applyFontProperty(look, nameOf(one),
                              attributeOf(one) + attributeOf(one, u"rgb") + attributeOf(one, u"theme"));
    }
    std::map<int, QString> formats{{9, "0%"}, {10, "0%"}, {14, "d"}, {15, "d"}, {16, "d"}, {17, "d"}, {22, "d"}};
    for (const QDomElement& format : childrenOf(childOf(styles, u"numFmts")))
        formats[attributeOf(format, u"numFmtId").toInt()] =
            attributeOf(format, u"formatCode").remove(literals).toLower();
    for (const QDomElement& style : childrenOf(childOf(styles, u"cellXfs"))) {
        const std::size_t font = attributeOf(style, u"fontId").toUInt();
        const QString& format = formats[attributeOf(style, u"numFmtId").toInt()];
        const bool zeros = format.size() < 20 && format.count('0') == format.size();
        styles_.push_back({font < fonts.size() ? fonts[font] : Look(), format.contains('d') || format.contains('y'),
                           format.contains('%'), zeros ? static_cast<int>(format.size()) : 0});
    }
}

QString SheetStyles::shown(const QString& number, std::size_t style) const
{
    bool valid = false;
    const double value = number.toDouble(&valid);
    const Style form = style < styles_.size() ? styles_[style] : Style();
    if (!valid)
        return number;
    if (form.date && value >= 0 && value < 3e6) {
        // Excel counts a 29 February 1900.
        const QDate epoch = datesFrom1904_ ? QDate(1904, 1, 1) : QDate(1899, 12, value < 61 ? 31 : 30);
        return epoch.addDays(static_cast<qint64>(value)).toString(Qt::ISODate);
    }
    return form.percent ? QString::number(value * 100, 'g', 15) + '%'
                        : QString::number(value, 'g', 15).rightJustified(value < 0 ? 0 : form.digits, '0');
}

} // namespace st26
