#pragma once

#include "core/model/residues.h"
#include <QPalette>

namespace st26 {

/// HTML in which some of a text is marked. The text itself stays text.
QString markedHtml(const QString& text, const std::vector<Span>& marks, const QColor& colour);

/// Two sequences in rows of fixed width, one above the other, with gaps where one lacks what the other has and each
/// difference marked. Of long ones, only the rows that differ.
QString differenceHtml(const QString& upperName, std::string_view upper, const QString& lowerName,
                       std::string_view lower, const QPalette& palette);

} // namespace st26
