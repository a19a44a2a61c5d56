#pragma once

#include "core/report/paragraphs.h"

namespace st26 {

/// An English report as a Word document that can be edited, on US Letter, with the title's running text and the page in
/// the footer.
std::string docxOf(const Paragraphs& report);

} // namespace st26
