#include "ui/widgets/look.h"
#include <QApplication>
#include <QBrush>
#include <QLineF>
#include <QPainter>
#include <QPen>
#include <QPixmap>
#include <QPixmapCache>
#include <QPolygonF>
#include <QProxyStyle>
#include <QRgb>
#include <QStyleOption>
#include <Qt>
#include <array>
#include <numeric>

namespace st26 {

namespace {

QPalette paletteOf(bool dark)
{
    QPalette palette = dark ? QPalette(QColor(0x3c, 0x3f, 0x44), QColor(0x2d, 0x30, 0x34))
                            : QPalette(QColor(0xef, 0xef, 0xef), QColor(0xef, 0xef, 0xef));
    const QColor base = dark ? QColor(0x1e, 0x20, 0x23) : QColor(Qt::white);
    const QColor text = dark ? QColor(0xe6, 0xe6, 0xe6) : QColor(Qt::black);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, blend(base, text, 0.45F));
    }
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::AlternateBase, blend(base, text, 0.04F));
    palette.setColor(QPalette::PlaceholderText, blend(base, text, 0.55F));
    palette.setColor(QPalette::Highlight, QColor(0x2a, 0x6f, 0xb5));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, dark ? QColor(0x7a, 0xb8, 0xff) : QColor(0x1a, 0x5a, 0xa0));
    return palette;
}

/// On a dark palette, Fusion's empty check boxes and radio buttons can hardly be seen.
class OutlinedStyle : public QProxyStyle {
public:
    using QProxyStyle::QProxyStyle;

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if ((element != PE_IndicatorCheckBox && element != PE_IndicatorRadioButton) || !isDark(option->palette))
            return;
        const double radius = element == PE_IndicatorRadioButton ? option->rect.width() / 2.0 : 1;
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(option->palette.color(QPalette::PlaceholderText));
        painter->setBrush(Qt::NoBrush);
        painter->drawRoundedRect(QRectF(option->rect).adjusted(0.5, 0.5, -0.5, -0.5), radius, radius);
        painter->restore();
    }
};

QPixmap drawSign(Sign sign, int size)
{
    QPixmap pixmap(size, size);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(size / 16.0, size / 16.0);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colourOf(sign));
    if (sign == Sign::Warning)
        painter.drawPolygon(QPolygonF({{8, 0.5}, {15.8, 14.5}, {0.2, 14.5}}));

    else
        painter.drawEllipse(QRectF(1, 1, 14, 14));
    painter.setPen(QPen(sign == Sign::Warning ? Qt::black : Qt::white, 1.8, Qt::SolidLine, Qt::RoundCap));
    if (sign == Sign::Error)
        painter.drawLines({QLineF(5.3, 5.3, 10.7, 10.7), QLineF(5.3, 10.7, 10.7, 5.3)});
    else if (sign == Sign::Warning)
        painter.drawLines({QLineF(8, 5.5, 8, 9.3), QLineF(8, 12.2, 8, 12.3)});
    else if (sign == Sign::Note)
        painter.drawLines({QLineF(8, 4.4, 8, 4.5), QLineF(8, 7.4, 8, 11.6)});
    else if (sign == Sign::Ready)
        painter.drawLines({QLineF(4.6, 8.2, 7, 10.6), QLineF(7, 10.6, 11.4, 5.6)});
    else
        painter.drawLines({QLineF(4.5, 8, 11.2, 8), QLineF(8.4, 5, 11.4, 8), QLineF(8.4, 11, 11.4, 8)});
    return pixmap;
}

} // namespace

void applyTheme(Theme theme)
{
    static const QString systemStyle = QApplication::style()->name();
    static const QPalette systemPalette = QApplication::palette();
    // Native styles do not follow a palette of ours.
    QApplication::setStyle(new OutlinedStyle(theme == Theme::System ? systemStyle : "fusion"));
    QApplication::setPalette(theme == Theme::System ? systemPalette : paletteOf(theme == Theme::Dark));
}

bool isDark(const QPalette& palette)
{
    return palette.color(QPalette::Base).lightness() < 128;
}

QIcon iconOf(Sign sign)
{
    QIcon icon;
    for (const int size : {16, 32, 48}) {
        const QString key = QString("sign-%1-%2").arg(static_cast<int>(sign)).arg(size);
        QPixmap pixmap;
        if (!QPixmapCache::find(key, &pixmap))
            QPixmapCache::insert(key, pixmap = drawSign(sign, size));
        icon.addPixmap(pixmap);
        icon.addPixmap(pixmap, QIcon::Selected);
    }
    return icon;
}

QColor colourOf(Sign sign)
{
    constexpr std::array<QRgb, 5> colours{0xd93a35, 0xf0a820, 0x3b82d0, 0x7d8792, 0x2e9b4e};
    return colours[static_cast<std::size_t>(sign)];
}

QColor colourOfKey(std::string_view key)
{
    constexpr std::array<QRgb, 7> colours{0x4c9be8, 0x41b883, 0xb07be0, 0x2fb5c4, 0xe377b0, 0x9cb33b, 0xb58b62};
    if (key == "CDS")
        return QRgb{0xe8a33d};
    return colours[std::accumulate(key.begin(), key.end(), std::size_t{0}) % colours.size()];
}

QColor blend(const QColor& base, const QColor& tint, float amount)
{
    return QColor::fromRgbF(std::lerp(base.redF(), tint.redF(), amount),
                            std::lerp(base.greenF(), tint.greenF(), amount),
                            std::lerp(base.blueF(), tint.blueF(), amount));
}

} // namespace st26
