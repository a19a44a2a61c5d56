#pragma once

#include "core/io/digest.h"
#include "core/model/listing.h"
#include <optional>

namespace st26 {

/// Unsaved work, kept in a folder of its own so that it outlives a crash. docs/architecture.md gives the format.

struct UnsavedWork {
    /// Of the listing's own file; empty if it has none.
    QString path{};
    /// What that file held when the work began.
    FileDigest digest{};
    Listing listing{};
    /// In place of the listing, text that is not well-formed.
    std::shared_ptr<const std::string> text{};
};

/// Writes a whole listing once, and after that only the sequences that differ from it. Whenever it is interrupted,
/// the folder holds the work as of this call or the one before.
class RecoveryWriter {
public:
    explicit RecoveryWriter(QString folder) : folder_(std::move(folder)) {}

    /// Throws Failure.
    void write(const UnsavedWork& work, const Progress& progress = {});
    void discard();

private:
    QString basePath() const;

    QString folder_;
    std::optional<Listing> base_;
    int serial_ = 0;
};

bool holdsRecovery(const QString& folder);
/// Without reading the listing.
QString recoveredPathOf(const QString& folder);
/// Throws Failure if the data is damaged, or from a later version.
UnsavedWork readRecovery(const QString& folder, const Progress& progress = {});

} // namespace st26
