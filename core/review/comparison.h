#pragma once

#include "core/io/files.h"
#include "core/review/difference.h"

namespace st26 {

struct Comparison {
    QString oldName;
    QString newName;
    Listing before;
    Listing after;
    /// The general information first, then by sequence.
    std::vector<Difference> differences{};

    std::int64_t count(Difference::Weight weight) const
    {
        return std::ranges::count(differences, weight, &Difference::weight);
    }
};

/// Fills in the differences. What safe fixes would make alike differs in form only.
void compare(Comparison& comparison, const Progress& progress = {});

/// A listing from ST.26 XML, or else from any file that can be imported, whose log goes to `log`. Throws Failure.
Listing loadAnyListing(const QString& path, const ByteSink& log, const Progress& progress = {});

} // namespace st26
