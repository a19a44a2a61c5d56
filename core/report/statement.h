#pragma once

#include "core/report/paragraphs.h"
#include "core/review/comparison.h"
#include <QDate>

namespace st26 {

/// What identifies a file in a US specification.
struct FiledFile {
    QString name;
    QDate created;
    std::int64_t size;
};

/// These papers go to the USPTO, and so are always English.

/// The paragraph of 37 CFR 1.834(c).
QString incorporationOf(const FiledFile& file);

/// The draft of what 37 CFR 1.835(b) asks for with a replacement listing. `file` holds the later listing. It refers to
/// the comparison.
Paragraphs statementOf(const Comparison& comparison, const FiledFile& file);

} // namespace st26
