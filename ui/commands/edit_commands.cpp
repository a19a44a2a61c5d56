#include "ui/commands/edit_commands.h"
#include "ui/support/words.h"
#include <QApplication>
#include <QMetaObject>

namespace st26 {

namespace {

void callFocused(const char* slot)
{
    for (QWidget* widget = QApplication::focusWidget(); widget; widget = widget->parentWidget()) {
        if (widget->metaObject()->indexOfSlot(QByteArray(slot) + "()") >= 0) {
            QMetaObject::invokeMethod(widget, slot);
            return;
        }
    }
}

/// The user must see what an undo changes, so the sequence that it touches is selected.
void step(Workspace& workspace, bool back)
{
    QUndoStack& stack = workspace.document.undoStack();
    const Message news =
        back ? Message::tr("Undone: %1").with(stack.undoText()) : Message::tr("Redone: %1").with(stack.redoText());
    const Listing before = workspace.listing();
    if (back)
        stack.undo();
    else
        stack.redo();
    const std::vector<int> touched = before.entries.differences(workspace.listing().entries);
    if (touched.size() == 1)
        workspace.selection.setSequence(touched.front());
    emit workspace.hinted(news.toString());
}

} // namespace

void addEditCommands(Workspace& workspace)
{
    const Document& document = workspace.document;
    const QUndoStack& stack = workspace.document.undoStack();
    QAction* undo = workspace.addAction(
        "undo", Ui::tr("&Undo"), QKeySequence::Undo, [&] { step(workspace, true); },
        [&] { return !document.inspecting() && stack.canUndo(); });
    QAction* redo = workspace.addAction(
        "redo", Ui::tr("&Redo"), {}, [&] { step(workspace, false); },
        [&] { return !document.inspecting() && stack.canRedo(); });
    QList<QKeySequence> keys = QKeySequence::keyBindings(QKeySequence::Redo);
    if (!keys.contains(QKeySequence("Ctrl+Y")))
        keys << QKeySequence("Ctrl+Y");
    redo->setShortcuts(keys);
    QObject::connect(&stack, &QUndoStack::undoTextChanged, undo, [undo](const QString& text) {
        undo->setToolTip(text.isEmpty() ? text : plainTip(Message::tr("Undo: %1").text(text)));
    });
    QObject::connect(&stack, &QUndoStack::redoTextChanged, redo, [redo](const QString& text) {
        redo->setToolTip(text.isEmpty() ? text : plainTip(Message::tr("Redo: %1").text(text)));
    });
    workspace.addAction(
        "cut", Ui::tr("Cu&t"), QKeySequence::Cut, [] { callFocused("cut"); }, [&] { return !document.inspecting(); });
    workspace.addAction("copy", Ui::tr("&Copy"), QKeySequence::Copy, [] { callFocused("copy"); }, always);
    workspace.addAction(
        "paste", Ui::tr("&Paste"), QKeySequence::Paste, [] { callFocused("paste"); },
        [&] { return !document.inspecting(); });
    workspace.addAction(
        "selectAll", Ui::tr("Select &all"), QKeySequence::SelectAll, [] { callFocused("selectAll"); }, always);
}

} // namespace st26
