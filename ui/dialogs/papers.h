#pragma once

#include "core/report/statement.h"
#include "ui/document/workspace.h"

namespace st26 {

/// The papers that go with an exported listing: its verification report and, for a replacement, the statement.
class Papers {
public:
    explicit Papers(Workspace& workspace) : workspace_(workspace) {}

    /// Asks which listing is replaced, and reads it. These return false if the export is not to go on.
    bool chooseEarlier();
    bool mayBeWrittenBeside(const QString& listing) const;
    /// Of the file as it is on disk. Returns the names of the files; none if it failed.
    QStringList writeFor(const QString& listing);

    bool hasStatement() const { return comparison_.has_value(); }
    /// Asks for a PDF or Word file.
    void saveStatement(QWidget* parent) const;

private:
    QStringList pathsBeside(const QString& listing) const;

    Workspace& workspace_;
    std::optional<Comparison> comparison_;
    FiledFile file_{};
    QString stem_;
};

} // namespace st26
