#include "ui/editors/residue_editor.h"

#include "core/base/strings.h"
#include "ui/editors/residue_entry.h"
#include "ui/editors/scintilla_look.h"
#include "ui/support/words.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/look.h"
#include <QApplication>
#include <QClipboard>
#include <QFontMetricsF>
#include <QHelpEvent>
#include <QMenu>
#include <QMetaObject>
#include <QToolTip>
#include <Qt>
#include <limits>

namespace st26 {

namespace {

constexpr int translationStyle = 1;
constexpr int firstFeatureStyle = 2;
constexpr int errorIndicator = 8;
constexpr int warningIndicator = 9;

} // namespace

ResidueEditor::ResidueEditor(Workspace& workspace, QScrollBar* bar, Banner* offer)
    : workspace_(workspace), selection_(workspace.selection), bar_(bar),
      typist_(new ResidueTypist(workspace, offer, this))
{
    setObjectName("residues");
    setAccessibleName(labelOf(Part::Residues).toString());
    setReadOnly(true);
    setAcceptDrops(false);
    setEolMode(EolUnix);
    SendScintilla(SCI_SETUNDOCOLLECTION, 0);
    SendScintilla(SCI_SETHSCROLLBAR, 0);
    SendScintilla(SCI_SETVSCROLLBAR, 0);
    SendScintilla(SCI_SETMARGINLEFT, 0UL, 8L);
    setMarginType(0, TextMarginRightJustified);
    setMarginWidth(1, 0);
    setAnnotationDisplay(AnnotationStandard);
    setCaretWidth(2);
    setExtraAscent(2);
    setExtraDescent(1);
    for (const auto& [indicator, sign] :
         {std::pair(errorIndicator, Sign::Error), std::pair(warningIndicator, Sign::Warning)}) {
        indicatorDefine(sign == Sign::Error ? BoxIndicator : SquiggleIndicator, indicator);
        setIndicatorForegroundColor(colourOf(sign), indicator);
    }
    applyPalette();

    connect(bar, &QScrollBar::valueChanged, this, &ResidueEditor::refresh);
    connect(&selection_, &Selection::contentChanged, this, &ResidueEditor::refresh);
    connect(&selection_, &Selection::featureChanged, this, &ResidueEditor::refresh);
    connect(&workspace.document, &Document::findingsChanged, this, &ResidueEditor::refresh);
    connect(&selection_, &Selection::residuesChanged, this, [this] {
        followCaret_ = true;
        refresh();
    });
}

bool ResidueEditor::hasResidues() const
{
    return selection_.sequenceNode() && !selection_.sequenceNode()->skipped();
}

bool ResidueEditor::canEdit() const
{
    return hasResidues() && workspace_.document.editable();
}

void ResidueEditor::applyPalette()
{
    colourScintilla(*this);
    const QPalette colours = QApplication::palette();
    SendScintilla(SCI_STYLESETFORE, translationStyle, colours.color(QPalette::Link));
    styles_.clear();
    refresh();
}

int ResidueEditor::styleOf(std::string_view key)
{
    const QColor colour = colourOfKey(key);
    const auto [style, added] = styles_.try_emplace(colour.rgb(), firstFeatureStyle + static_cast<int>(styles_.size()));
    if (added)
        SendScintilla(SCI_STYLESETBACK, style->second,
                      blend(QApplication::palette().color(QPalette::Base), colour, 0.35F));
    return style->second;
}

void ResidueEditor::refresh()
{
    if (!std::exchange(stale_, true))
        QMetaObject::invokeMethod(this, &ResidueEditor::render, Qt::QueuedConnection);
}

void ResidueEditor::render()
{
    const Sequence nothing;
    const Sequence& sequence = hasResidues() ? *selection_.sequenceNode() : nothing;
    const QFontMetricsF metrics(fixedFont());
    const double digit = metrics.horizontalAdvance('0');
    const int margin = static_cast<int>(
        digit * static_cast<double>(std::max<std::size_t>(std::to_string(sequence.residues.size()).size(), 4) + 1));
    setMarginWidth(0, margin);
    const int blocks = std::clamp(
        static_cast<int>((viewport()->width() - margin - 10) / (digit * (ResidueRows::blockSize + 1))), 1, 12);
    const Position top = Position{bar_->value()} * perRow_;
    const bool reflowed = std::exchange(perRow_, blocks * ResidueRows::blockSize) != blocks * ResidueRows::blockSize;

    ResidueRows rows(sequence, selection_.placed(), selection_.feature(), perRow_);
    if (reflowed) {
        bar_->setMaximum(static_cast<int>(rows.count()));
        bar_->setValue(static_cast<int>(top / perRow_));
    }
    scrollRows(rows);
    showRows(rows);
    showFindings();
    showSelection();
    stale_ = false;
}

void ResidueEditor::scrollRows(const ResidueRows& rows)
{
    const int lines = std::max(1, viewport()->height() / textHeight(0));
    const auto topFor = [&](Position last) {
        Position top = last;
        for (int used = rows.heightOf(last); top > 0 && (used += rows.heightOf(top - 1)) <= lines;)
            --top;
        return static_cast<int>(top);
    };
    bar_->setRange(0, topFor(rows.count() - 1));
    bar_->setPageStep(static_cast<int>(rows.count()) - bar_->maximum());
    if (std::exchange(followCaret_, false)) {
        const Position row = std::min(selection_.caret() / perRow_, rows.count() - 1);
        bar_->setValue(std::clamp(bar_->value(), topFor(row), static_cast<int>(row)));
    }
}

void ResidueEditor::showRows(ResidueRows& rows)
{
    std::vector<ResidueRows::Row> shown;
    std::string text;
    std::string styles;
    const Position top = bar_->value();
    for (int room = viewport()->height() / textHeight(0) + 1; room > 0 && top + std::ssize(shown) < rows.count();) {
        const ResidueRows::Row& row = shown.emplace_back(rows.row(top + std::ssize(shown)));
        room -= 1 + static_cast<int>(row.translations.size());
        text += row.text + '\n';
        for (const int feature : row.features)
            styles += static_cast<char>(
                feature < 0 ? 0 : styleOf(selection_.sequenceNode()->features[feature].key.trimmed()));
        styles += '\0';
    }
    text.pop_back();
    const Position length = hasResidues() ? selection_.sequenceNode()->residues.size() : 0;
    shown_ = {top * perRow_, std::min(length, (top + std::ssize(shown)) * perRow_)};

    SendScintilla(SCI_SETREADONLY, 0);
    SendScintilla(SCI_ANNOTATIONCLEARALL);
    SendScintilla(SCI_SETTEXT, text.c_str());
    SendScintilla(SCI_SETREADONLY, 1);
    SendScintilla(SCI_STARTSTYLING, 0);
    SendScintilla(SCI_SETSTYLINGEX, text.size(), styles.data());
    for (int line = 0; line < std::ssize(shown); ++line) {
        setMarginText(line, hasResidues() ? QString::number(shown_.begin + Position{line} * perRow_ + 1) : QString(),
                      STYLE_LINENUMBER);
        QStringList translations;
        for (const std::string& translation : shown[line].translations)
            translations << toQString(translation);
        if (!translations.isEmpty())
            annotate(line, translations.join('\n'), translationStyle);
    }
    if (hasResidues() && length == 0 && canEdit())
        annotate(0, Ui::tr("Type or paste the residues here."), translationStyle);
    SendScintilla(SCI_SETFIRSTVISIBLELINE, 0);
    SendScintilla(SCI_SETXOFFSET, 0);
}

long ResidueEditor::positionOf(Position offset) const
{
    const Position inView = std::clamp(offset, shown_.begin, std::max(shown_.begin, shown_.end)) - shown_.begin;
    const long line = static_cast<long>(inView / perRow_);
    return line >= lines() ? length()
                           : SendScintilla(SCI_POSITIONFROMLINE, line) + ResidueRows::columnOf(inView % perRow_);
}

void ResidueEditor::showFindings()
{
    for (const Finding* finding : selection_.sequence() < 0 ? std::span<const Finding* const>()
                                                            : workspace_.document.findingsOf(selection_.sequence())) {
        const Span span{std::max(finding->residues.begin, shown_.begin), std::min(finding->residues.end, shown_.end)};
        if (span.empty())
            continue;
        SendScintilla(SCI_SETINDICATORCURRENT,
                      finding->severity == Severity::Error ? errorIndicator : warningIndicator);
        SendScintilla(SCI_INDICATORFILLRANGE, positionOf(span.begin),
                      positionOf(span.end - 1) + 1 - positionOf(span.begin));
    }
}

void ResidueEditor::showSelection()
{
    const Position caret = selection_.caret();
    const auto edge = [&](Position offset) {
        // The space after a block is not part of a selection that ends there.
        const bool closes =
            offset == selection_.residues().end && !selection_.residues().empty() && offset > shown_.begin;
        return closes ? positionOf(std::min(offset, shown_.end) - 1) + 1 : positionOf(offset);
    };
    SendScintilla(SCI_SETANCHOR, edge(selection_.anchor()));
    SendScintilla(SCI_SETCURRENTPOS, edge(caret));
    SendScintilla(SCI_SETCARETSTYLE,
                  caret >= shown_.begin && caret <= shown_.end ? CARETSTYLE_LINE : CARETSTYLE_INVISIBLE);
}

QPoint ResidueEditor::pointOf(Position offset) const
{
    const long position = positionOf(offset);
    return {static_cast<int>(SendScintilla(SCI_POINTXFROMPOSITION, 0UL, position)),
            static_cast<int>(SendScintilla(SCI_POINTYFROMPOSITION, 0UL, position)) + textHeight(0) / 2};
}

Position ResidueEditor::offsetAt(const QPoint& point) const
{
    if (point.y() < 0)
        return shown_.begin - 1;
    const long line = std::min<long>(lines() - 1, SendScintilla(SCI_DOCLINEFROMVISIBLE, point.y() / textHeight(0)));
    const long start = SendScintilla(SCI_POSITIONFROMLINE, line);
    const long position =
        SendScintilla(SCI_POSITIONFROMPOINT, std::max(point.x(), 0), SendScintilla(SCI_POINTYFROMPOSITION, 0UL, start));
    return shown_.begin + line * perRow_ + ResidueRows::offsetAt(static_cast<int>(position - start));
}

int ResidueEditor::featureAt(Position offset) const
{
    const PlacedFeature* best = nullptr;
    for (const PlacedFeature& feature : selection_.placed()) {
        if (feature.extent.begin <= offset && offset < feature.extent.end &&
            (!best || feature.extent.size() < best->extent.size()))
            best = &feature;
    }
    return best ? best->index : -1;
}

void ResidueEditor::moveCaret(Position to, bool selects)
{
    workspace_.document.endStep();
    selection_.setResidues(selects ? selection_.anchor() : to, to);
}

std::optional<Position> ResidueEditor::targetOf(const QKeyEvent& key) const
{
    constexpr int block = ResidueRows::blockSize;
    const Position caret = selection_.caret();
    const bool far = key.modifiers().testFlag(Qt::ControlModifier);
    const bool collapses = !selection_.residues().empty() && !key.modifiers().testFlag(Qt::ShiftModifier);
    const Position page = Position{bar_->pageStep()} * perRow_;
    if (key.modifiers().testFlag(Qt::AltModifier))
        return std::nullopt;
    switch (key.key()) {
    case Qt::Key_Left:
        return collapses ? selection_.residues().begin : far ? (caret - 1) / block * block : caret - 1;
    case Qt::Key_Right:
        return collapses ? selection_.residues().end : far ? (caret / block + 1) * block : caret + 1;
    case Qt::Key_Up:
        return caret - perRow_;
    case Qt::Key_Down:
        return caret + perRow_;
    case Qt::Key_PageUp:
    case Qt::Key_PageDown:
        return far ? std::nullopt : std::optional(key.key() == Qt::Key_PageUp ? caret - page : caret + page);
    case Qt::Key_Home:
        return far ? 0 : caret / perRow_ * perRow_;
    case Qt::Key_End:
        return far ? std::numeric_limits<Position>::max() : (caret / perRow_ + 1) * perRow_;
    default:
        return std::nullopt;
    }
}

bool ResidueEditor::event(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        applyPalette();
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress)
        return QsciScintilla::event(event);
    const auto* key = static_cast<QKeyEvent*>(event);
    if (event->type() == QEvent::ShortcutOverride)
        event->setAccepted(targetOf(*key) || key->key() == Qt::Key_Delete);
    else if (key->key() == Qt::Key_Tab || key->key() == Qt::Key_Backtab)
        // NOLINTBEGIN(bugprone-parent-virtual-call): QScintilla keeps Tab.
        event->setAccepted(!key->modifiers().testFlag(Qt::ControlModifier) &&
                           QWidget::focusNextPrevChild(key->key() == Qt::Key_Tab));
    // NOLINTEND(bugprone-parent-virtual-call)
    else
        return QsciScintilla::event(event);
    return true;
}

bool ResidueEditor::viewportEvent(QEvent* event)
{
    if (event->type() != QEvent::ToolTip || !hasResidues())
        return QsciScintilla::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const Position offset = offsetAt(help->pos() - QPoint(fontMetrics().averageCharWidth() / 2, 0));
    QStringList lines{Message::tr("Residue %1").text(offset + 1)};
    if (const int feature = featureAt(offset); feature >= 0)
        lines << toQString(excerpt(summaryOf(selection_.sequenceNode()->features[feature]), 160));
    for (const Finding* finding : workspace_.document.findingsOf(selection_.sequence())) {
        if (finding->residues.begin <= offset && offset < finding->residues.end)
            lines << finding->message.toString();
    }
    QToolTip::showText(help->globalPos(),
                       offset < selection_.sequenceNode()->residues.size() ? plainTip(lines.join('\n')) : QString(),
                       this);
    return true;
}

void ResidueEditor::keyPressEvent(QKeyEvent* event)
{
    const Span span = selection_.residues();
    const bool erases = event->key() == Qt::Key_Backspace || event->key() == Qt::Key_Delete;
    if (const auto target = targetOf(*event))
        moveCaret(*target, event->modifiers().testFlag(Qt::ShiftModifier));
    else if (event->matches(QKeySequence::Copy))
        copy();
    else if (event->matches(QKeySequence::Cut))
        cut();
    else if (event->matches(QKeySequence::Paste))
        paste();
    else if (canEdit() && erases)
        typist_->erase(!span.empty()                    ? span
                       : event->key() == Qt::Key_Delete ? Span{span.end, span.end + 1}
                                                        : Span{span.end - 1, span.end});
    else if (canEdit() && !event->text().isEmpty() && event->text().front().isPrint() &&
             !event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier))
        typist_->type(event->text().toStdString());
    else if (canEdit() && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter))
        typist_->convert();
    else
        event->ignore();
}

void ResidueEditor::inputMethodEvent(QInputMethodEvent* event)
{
    if (canEdit() && !event->commitString().isEmpty())
        typist_->type(event->commitString().toStdString());
}

void ResidueEditor::mousePressEvent(QMouseEvent* event)
{
    setFocus(Qt::MouseFocusReason);
    dragging_ = event->button() == Qt::LeftButton;
    if (dragging_ || selection_.residues().empty())
        moveCaret(offsetAt(event->pos()), event->modifiers().testFlag(Qt::ShiftModifier));
}

void ResidueEditor::mouseMoveEvent(QMouseEvent* event)
{
    if (dragging_)
        moveCaret(offsetAt(event->pos()), true);
}

void ResidueEditor::mouseReleaseEvent(QMouseEvent* /*event*/)
{
    dragging_ = false;
}

void ResidueEditor::mouseDoubleClickEvent(QMouseEvent* event)
{
    const Position offset = offsetAt(event->pos() - QPoint(fontMetrics().averageCharWidth() / 2, 0));
    const Position block = offset / ResidueRows::blockSize * ResidueRows::blockSize;
    if (const int feature = featureAt(offset); feature >= 0)
        selection_.setFeature(feature);
    else
        selection_.setResidues(block, block + ResidueRows::blockSize);
}

void ResidueEditor::wheelEvent(QWheelEvent* event)
{
    QCoreApplication::sendEvent(bar_, event);
}

void ResidueEditor::resizeEvent(QResizeEvent* event)
{
    QsciScintilla::resizeEvent(event);
    refresh();
}

void ResidueEditor::contextMenuEvent(QContextMenuEvent* event)
{
    QMenu menu(this);
    workspace_.fill(&menu, {"cut", "copy", "paste", "", "addFeature", "translate", "", "markModified", "markDAminoAcid",
                            "markUnknown", "markVariant", "markDna", "markRna", "", "markSec", "markPyl"});
    menu.exec(event->globalPos());
}

void ResidueEditor::copy()
{
    if (hasResidues() && !selection_.residues().empty())
        QApplication::clipboard()->setText(toQString(selection_.sequenceNode()->residues.slice(selection_.residues())));
}

void ResidueEditor::cut()
{
    copy();
    workspace_.document.endStep();
    if (canEdit())
        typist_->erase(selection_.residues());
}

void ResidueEditor::paste()
{
    if (canEdit())
        pasteResidues(workspace_, QApplication::clipboard()->text());
}

void ResidueEditor::selectAll(bool select)
{
    selection_.setResidues(select ? std::numeric_limits<Position>::max() : 0, 0);
}

} // namespace st26
