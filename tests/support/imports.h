#pragma once

#include "core/import/pipeline.h"
#include "core/review/crosscheck.h"
#include <QStringList>

namespace st26 {

/// What an import gives, in forms that are easy to compare.
struct Arrival {
    Listing listing;
    QString log;
    std::vector<Imported> sources;

    /// "1 AA MACKD", "2 000"…
    QStringList entries() const;
    /// The same without numbers and types, and with a space between.
    QString residues() const;
};

Arrival imported(const std::string& bytes, const ImportOptions& options = {}, const Placing& placing = {},
                 const Listing* into = nullptr);

Crosscheck checked(const Listing& listing, const std::string& specification);
/// "residues-differ 7 table 1 row 2", for each finding but never-cited.
QStringList findingsOf(const Crosscheck& check, bool withPlaces = false);

} // namespace st26
