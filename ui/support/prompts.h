#pragma once

#include <QDialog>
#include <QDialogButtonBox>
#include <QWidget>

namespace st26 {

/// Questions to the user.

/// Returns the index of the choice, or -1 for Cancel. The first choice is the default, so it must lose nothing; an
/// empty one makes Cancel the default.
int ask(QWidget* parent, const QString& question, const QString& detail, const QStringList& choices);
void warn(QWidget* parent, const QString& text, const QString& detail = {});

struct FileType {
    QString name;
    /// Without dots. The first is added to a name that has none.
    QStringList suffixes;
};

/// Empty if the user cancels.
QStringList chooseFilesToOpen(QWidget* parent, const QString& title, const QList<FileType>& types, bool many);
QString chooseFileToSave(QWidget* parent, const QString& title, const QString& suggestion,
                         const QList<FileType>& types);

/// Adds a row with Cancel and a default button that accepts, or only Close if `accept` is empty.
QDialogButtonBox* addButtons(QDialog* dialog, const QString& accept = {});
/// Sizes a dialog in characters and lines, within the screen.
void sizeDialog(QWidget* dialog, int columns, int lines);

} // namespace st26
