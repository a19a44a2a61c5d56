#include "ui/editors/feature_map.h"

#include "core/base/strings.h"
#include "ui/models/node_models.h"
#include "ui/support/words.h"
#include "ui/widgets/look.h"
#include <QHelpEvent>
#include <QLineF>
#include <QPen>
#include <QPolygonF>
#include <QScrollBar>
#include <QToolTip>
#include <cmath>

namespace st26 {

namespace {

constexpr double sideMargin = 12;

} // namespace

FeatureMap::FeatureMap(Workspace& workspace) : selection_(workspace.selection)
{
    setObjectName("map");
    setAccessibleName(Ui::tr("Feature map"));
    setAccessibleDescription(Ui::tr("Left and Right choose a feature. Plus and Minus zoom."));
    viewport()->setBackgroundRole(QPalette::Base);
    connect(&selection_, &Selection::sequenceChanged, this, [this] { zoom_ = 1; });
    connect(&selection_, &Selection::contentChanged, this, [this] {
        items_.reset();
        viewport()->update();
    });
    connect(&selection_, &Selection::featureChanged, this, [this] {
        if (const QRectF box = isVisible() ? boxOf(selection_.feature()) : QRectF();
            !box.isNull() && (box.top() < laneHeight() || box.bottom() > viewport()->height()))
            verticalScrollBar()->setValue(verticalScrollBar()->value() + static_cast<int>(box.top()) - laneHeight() -
                                          6);
        viewport()->update();
    });
    connect(&selection_, &Selection::residuesChanged, this, [this] {
        const double x = xOf(static_cast<double>(selection_.caret()));
        if (x < 0 || x > viewport()->width())
            horizontalScrollBar()->setValue(horizontalScrollBar()->value() + static_cast<int>(x) -
                                            viewport()->width() / 3);
        viewport()->update();
    });
}

QSize FeatureMap::sizeHint() const
{
    return {400, 3 * laneHeight() + 12};
}

const std::vector<FeatureMap::Item>& FeatureMap::items() const
{
    if (items_)
        return *items_;
    std::vector<Item>& items = items_.emplace();
    for (const PlacedFeature& feature : selection_.placed())
        items.push_back({&feature, 0});
    const auto start = [](const Item& item) { return item.feature->extent.begin; };
    if (!std::ranges::is_sorted(items, {}, start))
        std::ranges::stable_sort(items, {}, start);
    std::vector<Span> extents(items.size());
    std::ranges::transform(items, extents.begin(), [](const Item& item) { return item.feature->extent; });
    const std::vector<int> lanes = packLanes(extents);
    for (std::size_t i = 0; i < items.size(); ++i)
        items[i].lane = lanes[i];
    return items;
}

double FeatureMap::length() const
{
    return std::max(1.0,
                    selection_.sequenceNode() ? static_cast<double>(selection_.sequenceNode()->residues.size()) : 0);
}

double FeatureMap::xOf(double offset) const
{
    return sideMargin + offset / length() * zoom_ * (viewport()->width() - 2 * sideMargin) -
           horizontalScrollBar()->value();
}

double FeatureMap::offsetAt(double x) const
{
    return (x - xOf(0)) / (xOf(1) - xOf(0));
}

QRectF FeatureMap::boxOf(const Item& item, Span span) const
{
    const auto x = [&](Position offset) {
        return std::clamp(xOf(static_cast<double>(offset)), -50.0, viewport()->width() + 50.0);
    };
    const double width = std::max(3.0, x(span.end) - x(span.begin));
    return {x(span.begin) - (span.empty() ? 1.5 : 0),
            (item.lane + 1.0) * laneHeight() + 6 - verticalScrollBar()->value(), width, laneHeight() - 3.0};
}

QRectF FeatureMap::boxOf(int feature) const
{
    const auto item = std::ranges::find(items(), feature, [](const Item& known) { return known.feature->index; });
    return item == items().end() ? QRectF() : boxOf(*item, item->feature->extent);
}

const FeatureMap::Item* FeatureMap::itemAt(const QPointF& point) const
{
    const auto item = std::ranges::find_if(
        items(), [&](const Item& known) { return boxOf(known, known.feature->extent).contains(point); });
    return item == items().end() || point.y() < laneHeight() ? nullptr : &*item;
}

void FeatureMap::updateBars()
{
    const int lanes = items().empty() ? 0 : std::ranges::max(items(), {}, &Item::lane).lane + 1;
    horizontalScrollBar()->setRange(0, static_cast<int>((zoom_ - 1) * (viewport()->width() - 2 * sideMargin)));
    horizontalScrollBar()->setPageStep(viewport()->width());
    horizontalScrollBar()->setSingleStep(viewport()->width() / 10);
    verticalScrollBar()->setRange(0, std::max(0, (lanes + 1) * laneHeight() + 6 - viewport()->height()));
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setSingleStep(laneHeight());
}

void FeatureMap::zoomAbout(double factor, double offset)
{
    const double x = std::clamp<double>(xOf(offset), 0, viewport()->width());
    // The upper bound keeps the scroll bar within an int.
    zoom_ = std::clamp(zoom_ * factor, 1.0, std::clamp(length() / 20, 1.0, 2e5));
    updateBars();
    horizontalScrollBar()->setValue(horizontalScrollBar()->value() + static_cast<int>(xOf(offset) - x));
    viewport()->update();
}

void FeatureMap::zoom(double factor)
{
    zoomAbout(factor, static_cast<double>(selection_.residues().begin + selection_.residues().end) / 2);
}

void FeatureMap::drawRuler(QPainter& painter) const
{
    const double wanted = (offsetAt(fontMetrics().horizontalAdvance('0') * 12.0) - offsetAt(0));
    Position step = 1;
    for (int i = 0; static_cast<double>(step) < wanted; ++i)
        step = i % 3 == 1 ? step / 2 * 5 : step * 2;
    const double y = laneHeight();
    painter.fillRect(QRectF(0, 0, viewport()->width(), y + 2), palette().base());
    painter.setPen(blend(palette().color(QPalette::Base), palette().color(QPalette::Text), 0.7F));
    painter.drawLine(QLineF(std::max(0.0, xOf(0)), y, std::min<double>(viewport()->width(), xOf(length())), y));
    const auto last = static_cast<Position>(std::min(length(), offsetAt(viewport()->width())));
    for (auto number = static_cast<Position>(std::max(0.0, offsetAt(0))) / step * step; number <= last;
         number += step) {
        const QString text = QString::number(std::max<Position>(number, 1));
        const double x = xOf(static_cast<double>(std::max<Position>(number, 1)) - 0.5);
        const double half = fontMetrics().horizontalAdvance(text) / 2.0;
        painter.drawLine(QLineF(x, y - 3, x, y));
        if (x >= 0)
            painter.drawText(
                QPointF(std::clamp(x - half, 1.0, std::max(1.0, viewport()->width() - 2 * half - 1)), y - 6), text);
    }
}

void FeatureMap::drawItem(QPainter& painter, const Item& item) const
{
    const Sequence& sequence = *selection_.sequenceNode();
    const Feature& feature = sequence.features[item.feature->index];
    const QColor colour = colourOfKey(feature.key.trimmed());
    const bool current = item.feature->index == selection_.feature();
    const QRectF whole = boxOf(item, item.feature->extent);
    if (whole.width() < 6 && !current)
        return painter.fillRect(whole.toRect(), colour);
    painter.setPen(current ? QPen(palette().color(QPalette::Text), 2) : QPen(colour, 1));
    painter.setBrush(blend(palette().color(QPalette::Base), colour, 0.5F));
    painter.drawLine(QLineF(whole.left(), whole.center().y(), whole.right(), whole.center().y()));
    QRectF widest;
    for (const Segment& segment : item.feature->segments()) {
        const QRectF box = boxOf(item, segment.span);
        const double tip =
            moleculeOf(sequence) == Molecule::Protein || segment.span.size() < 3 ? 0 : std::min(7.0, box.width() / 2);
        const double left = box.left() + (segment.reverse ? tip : 0);
        const double right = box.right() - (segment.reverse ? 0 : tip);
        painter.drawPolygon(QPolygonF({{left, box.top()},
                                       {right, box.top()},
                                       {box.right(), box.center().y()},
                                       {right, box.bottom()},
                                       {left, box.bottom()},
                                       {box.left(), box.center().y()}}));
        widest = std::max(widest, box & viewport()->rect(),
                          [](const QRectF& a, const QRectF& b) { return a.width() < b.width(); });
    }
    if (widest.width() < 34)
        return;
    painter.setPen(palette().color(QPalette::Text));
    // The colour tells the key, so where there is little room the caption says more.
    const QString caption = captionOf(feature);
    QString text = cellText(feature.key.trimmed()) + "  " + caption;
    if (!caption.isEmpty() && fontMetrics().horizontalAdvance(text) > widest.width() - 14)
        text = caption;
    painter.drawText(QRectF(widest.left() + 7, whole.top(), widest.width() - 14, whole.height()), Qt::AlignVCenter,
                     fontMetrics().elidedText(text, Qt::ElideRight, static_cast<int>(widest.width()) - 14));
}

void FeatureMap::paintEvent(QPaintEvent* /*event*/)
{
    if (!selection_.sequenceNode() || selection_.sequenceNode()->residues.size() == 0)
        return;
    updateBars();
    QPainter painter(viewport());
    painter.setRenderHint(QPainter::Antialiasing);
    const Span inView{static_cast<Position>(offsetAt(0)) - 1, static_cast<Position>(offsetAt(viewport()->width())) + 1};
    const auto perPixel = static_cast<Position>(offsetAt(1) - offsetAt(0));
    std::map<int, Position> paintedTo;
    for (const Item& item : items()) {
        const Span extent = item.feature->extent;
        if (extent.end < inView.begin || extent.begin > inView.end)
            continue;
        // Of features that share a pixel, one is enough.
        if (Position& end = paintedTo[item.lane]; extent.end >= end || item.feature->index == selection_.feature()) {
            end = extent.end + 2 * perPixel;
            if (boxOf(item, extent).intersects(viewport()->rect()))
                drawItem(painter, item);
        }
    }
    drawRuler(painter);
    QColor highlight = palette().color(QPalette::Active, QPalette::Highlight);
    const QRectF band = boxOf({nullptr, 0}, selection_.residues());
    painter.fillRect(QRectF(band.left(), laneHeight() - 2, band.width(), 5), highlight);
    highlight.setAlpha(36);
    painter.fillRect(QRectF(band.left(), 0, band.width(), viewport()->height()), highlight);
}

void FeatureMap::resizeEvent(QResizeEvent* /*event*/)
{
    updateBars();
}

bool FeatureMap::viewportEvent(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const Item* item = itemAt(help->pos());
    QToolTip::showText(
        help->globalPos(),
        item ? plainTip(toQString(excerpt(summaryOf(selection_.sequenceNode()->features[item->feature->index]), 200)))
             : QString(),
        this);
    return true;
}

void FeatureMap::mousePressEvent(QMouseEvent* event)
{
    const Item* item = itemAt(event->position());
    const Position offset = std::llround(offsetAt(event->position().x()));
    dragging_ = !item;
    if (item)
        selection_.setFeature(item->feature->index);
    else
        selection_.setResidues(offset, offset);
}

void FeatureMap::mouseMoveEvent(QMouseEvent* event)
{
    if (dragging_ && event->buttons().testFlag(Qt::LeftButton))
        selection_.setResidues(selection_.anchor(), std::llround(offsetAt(event->position().x())));
}

void FeatureMap::wheelEvent(QWheelEvent* event)
{
    if (event->modifiers().testFlag(Qt::ControlModifier))
        zoomAbout(std::pow(1.5, event->angleDelta().y() / 120.0), offsetAt(event->position().x()));
    else
        QAbstractScrollArea::wheelEvent(event);
}

void FeatureMap::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Plus || event->key() == Qt::Key_Minus)
        return zoom(event->key() == Qt::Key_Plus ? 2 : 0.5);
    if ((event->key() != Qt::Key_Left && event->key() != Qt::Key_Right) || items().empty())
        return QAbstractScrollArea::keyPressEvent(event);
    const auto at =
        std::ranges::find(items(), selection_.feature(), [](const Item& item) { return item.feature->index; });
    const auto next = at == items().end() ? 0 : at - items().begin() + (event->key() == Qt::Key_Right ? 1 : -1);
    selection_.setFeature(items()[std::clamp<std::ptrdiff_t>(next, 0, std::ssize(items()) - 1)].feature->index);
}

} // namespace st26
