#pragma once

#include "core/office/content.h"

namespace st26 {

/// Text to go into a Word document, after the first `offset` characters of an element of a run.
struct Insertion {
    int part;
    int element;
    int offset;
    QString text;
};

/// For text after the first `end` characters of a cell. Nothing if no run holds the last of those.
std::optional<Insertion> insertionAt(const Cell& cell, qsizetype end, const QString& text);

/// The document that `content` was read from, with these as tracked insertions. The XML around them, and every part
/// without one, stays as it was, byte for byte. Throws Failure.
std::string withInsertions(std::string_view docx, const Content& content, std::vector<Insertion> insertions);

} // namespace st26
