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

/// Gives the sink the headings of that report, and `add` each difference under its heading.
void addChanges(const Comparison& comparison, const ParagraphSink& sink,
                const std::function<void(const Difference&)>& add);
Paragraph paragraphOf(const Comparison& comparison, const Difference& difference);
/// What was mended, assumed or rewritten in reading a side.
void addConversionNotes(const Comparison& comparison, const ParagraphSink& sink);

Paragraphs paragraphsOf(const Crosscheck& check);
void writeCrosscheck(const Crosscheck& check, ReportFormat format, const ByteSink& sink);
Message summaryOf(const Crosscheck& check);

} // namespace st26
