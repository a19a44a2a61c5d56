#pragma once

#include "core/notation/reading.h"

class QWidget;

namespace st26 {

/// The summary of a reading, and on a second line up to `most` of its features.
QString describe(const Reading& reading, std::size_t most);

/// Shows each reading of the text, and asks which is meant. Nothing if the user cancels.
std::optional<Reading> chooseReading(QWidget* parent, std::string_view text, const std::vector<Alternative>& choice);

} // namespace st26
