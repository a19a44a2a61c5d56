#pragma once

#include "core/report/verification.h"
#include "core/review/comparison.h"
#include "core/review/crosscheck.h"

namespace st26 {

/// The reports of a comparison, and of a check against the specification. They refer to their arguments.

/// The additions, deletions and replacements that 37 CFR 1.835(b) asks to have identified, then the other changes.
Paragraphs paragraphsOf(const Comparison& comparison);
void writeComparison(const Comparison& comparison, ReportFormat format, const ByteSink& sink);
Message summaryOf(const Comparison& comparison);
Message labelOf(Difference::Weight weight);

Paragraphs paragraphsOf(const Crosscheck& check);
void writeCrosscheck(const Crosscheck& check, ReportFormat format, const ByteSink& sink);
Message summaryOf(const Crosscheck& check);

} // namespace st26
