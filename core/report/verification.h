#pragma once

#include "core/io/digest.h"
#include "core/io/files.h"
#include "core/rules/findings.h"
#include "core/rules/options.h"

#include "core/report/paragraphs.h"
#include <QString>

/// The verification report.
namespace st26 {

enum class ReportFormat : std::uint8_t { Text, Json, Html };

struct Verification {
    QString path;
    /// Without a hash if the listing has changes that no file holds.
    FileDigest digest;
    ValidationOptions options;
    Findings findings;
};

/// "2 errors, 1 warning, 0 notes"
Message countsOf(const Findings& findings);
/// "SEQ ID NO 5: message", or the message alone in the general information.
QString describe(const Findings& findings, const Finding& finding);

void writeVerification(std::span<const Verification> files, ReportFormat format, const ByteSink& sink);

/// The same report, for print.
Paragraphs paragraphsOf(Verification file);

} // namespace st26
