#pragma once

#include "core/import/importer.h"

namespace st26 {

/// From the mentions of a table or a draft to records.

/// CSV or TSV text, under whichever separator makes the best table of it. Nothing if none makes a table of sequences.
std::optional<Content> tableOfText(std::string_view text);
/// True for text that has sentences or citations, and is no table of sequences.
bool isDraft(std::string_view text, const std::optional<Content>& table);

/// Reads the sheet that the options name, or else the first that has sequences.
void readSheet(Content content, Importer& importer);
/// Every mention that ¶7 may require, from the tables and the prose.
void readDraft(const Content& content, Importer& importer);

} // namespace st26
