#pragma once

#include "core/import/number_table.h"
#include "ui/document/workspace.h"

namespace st26 {

/// What an import leaves besides its sequences. Each asks for a file, which must be none of the sources.
void saveImportLog(const Workspace& workspace, QWidget* parent, const std::vector<Imported>& sources);
void saveNumberTable(const Workspace& workspace, QWidget* parent, const std::vector<Imported>& sources,
                     const NumberTable& table);

/// So that it pastes into Word or Excel as a table.
void copyNumberTable(const NumberTable& table);

} // namespace st26
