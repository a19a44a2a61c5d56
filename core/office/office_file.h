#pragma once

#include "core/office/content.h"

namespace st26 {

/// The way in to this folder. Everything here throws Failure, which says what the file is and what to do with it.

/// True for a zip archive, and for the documents that we know and cannot read.
bool isOfficeFile(std::string_view bytes);
/// An xlsx or docx file. Of a workbook, only the sheet of this name is read, or else all that are not hidden.
Content readOfficeFile(std::string_view bytes, const QString& sheet = {}, const Progress& progress = {});
/// Each line is a paragraph. A table starts at a line with a cell that reads "SEQ ID NO".
Content contentOfText(std::string_view text);
/// The text of an application, in any of those forms. A Failure names the file.
Content readSpecification(std::string_view bytes, const QString& name, const Progress& progress = {});

} // namespace st26
