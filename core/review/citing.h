#pragma once

#include "core/review/crosscheck.h"

namespace st26 {

/// Putting the SEQ ID NOs of a listing into the Word draft of its application.

struct CitedDraft {
    /// The draft, with each citation as a tracked insertion.
    std::string docx;
    std::int64_t inserted = 0;
    /// For each sequence that should have a citation and got none, why.
    std::vector<Remark> uncited{};

    Message summary() const;
};

/// Cites each mention that has no citation, and is a sequence of the listing. Throws Failure, which names the file.
CitedDraft cite(const Listing& listing, std::string_view docx, const QString& name, const Progress& progress = {});

} // namespace st26
