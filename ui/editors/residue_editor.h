#pragma once

#include "ui/document/workspace.h"
#include "ui/editors/residue_rows.h"
#include "ui/editors/residue_typist.h"
#include <QContextMenuEvent>
#include <QEvent>
#include <QInputMethodEvent>
#include <QKeyEvent>
#include <QMouseEvent>
#include <QResizeEvent>
#include <QRgb>
#include <QScrollBar>
#include <QWheelEvent>
#include <Qsci/qsciscintilla.h>

namespace st26 {

/// Shows and edits the residues of the selected sequence. QScintilla holds only the rows in view, so a genome costs no
/// more than an oligo; keys become edits of the document, and the caret is the shared selection's.
class ResidueEditor : public QsciScintilla {
public:
    /// `bar` scrolls it, by rows. `offer` says how typed text would be read.
    ResidueEditor(Workspace& workspace, QScrollBar* bar, Banner* offer);

    void copy() override;
    void cut() override;
    void paste() override;
    void selectAll(bool select = true) override;
    /// Where in the viewport the caret would be before this residue, if its row is in view.
    QPoint pointOf(Position offset) const;

protected:
    bool event(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void inputMethodEvent(QInputMethodEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;

private:
    bool hasResidues() const;
    bool canEdit() const;
    void applyPalette();
    /// Draws once, when the events in hand have been dealt with.
    void refresh();
    void render();
    void scrollRows(const ResidueRows& rows);
    void showRows(ResidueRows& rows);
    void showFindings();
    void showSelection();
    int styleOf(std::string_view key);
    long positionOf(Position offset) const;
    Position offsetAt(const QPoint& point) const;
    /// The narrowest feature that has this residue, or -1.
    int featureAt(Position offset) const;
    std::optional<Position> targetOf(const QKeyEvent& key) const;
    void moveCaret(Position to, bool selects);

    Workspace& workspace_;
    Selection& selection_;
    QScrollBar* bar_;
    ResidueTypist* typist_;
    int perRow_ = 60;
    /// The residues that QScintilla holds.
    Span shown_;
    bool stale_ = false;
    bool followCaret_ = false;
    bool dragging_ = false;
    std::map<QRgb, int> styles_;
};

} // namespace st26
