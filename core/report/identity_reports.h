#pragma once

#include "core/identity/relatives.h"
#include "core/report/verification.h"

namespace st26 {

/// The reports of an alignment, and of a search for related sequences. They refer to their arguments.

/// What a report names its listing by.
struct Provenance {
    QString fileName;
    QString application;
};

Paragraphs paragraphsOf(const GlobalAlignment& alignment, const Provenance& source);
void writeAlignment(const GlobalAlignment& alignment, const Provenance& source, ReportFormat format,
                    const ByteSink& sink);

Paragraphs paragraphsOf(const Relatives& relatives, const Provenance& source);
void writeRelatives(const Relatives& relatives, const Provenance& source, ReportFormat format, const ByteSink& sink);
Message summaryOf(const Relatives& relatives);

Message labelOf(Kinship kinship);
/// "89.96 % (224 of 249)". It is never rounded up, which could carry it over the limit of a claim.
Message wordsOf(Share share);

} // namespace st26
