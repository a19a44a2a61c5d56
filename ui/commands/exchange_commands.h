#pragma once

#include "ui/document/workspace.h"

namespace st26 {

/// The actions import, export, importXliff, exportXliff, saveReadable and print.
void addExchangeCommands(Workspace& workspace);

/// These show the preview. False if nothing was imported.
bool importFiles(Workspace& workspace, const QStringList& paths);
bool importText(Workspace& workspace, const QString& text);

} // namespace st26
