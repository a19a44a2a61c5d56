#pragma once

#include "core/model/markup.h"
#include <QStringList>

namespace st26 {

/// The text of a patent application, as passages.

struct Passage {
    /// Its first line in plain text; in a Word document, the count of its paragraph.
    Line line = 0;
    /// One text for a paragraph, or else the cells of a table's row.
    QStringList cells{};
    /// Rows of one table have the same number, from 1. It is 0 for a paragraph.
    int table = 0;
};

struct Specification {
    std::vector<Passage> passages;
    /// A line break in a passage starts the next line of the file.
    bool plainText = false;
};

/// From .docx, without tracked deletions, or plain text. Throws Failure, which names the file.
Specification readSpecification(std::string bytes, const QString& name);

} // namespace st26
