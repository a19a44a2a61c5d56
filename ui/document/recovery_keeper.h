#pragma once

#include "core/storage/recovery.h"
#include "ui/document/document.h"
#include <QLockFile>
#include <QTimer>

namespace st26 {

/// Keeps a document's unsaved work on disk, a moment after each edit, until it is saved or discarded.
class RecoveryKeeper : public QObject {
public:
    explicit RecoveryKeeper(Document& document);
    /// Being destroyed in an orderly way means that the work was saved or given up.
    ~RecoveryKeeper() override;

    /// Takes over the folder that the document was recovered from. False if another window has.
    bool adopt(const QString& folder);
    void discard();

    /// The folders of work whose windows are gone.
    static QStringList orphans();

private:
    void schedule();
    void write();
    bool claim(const QString& folder);

    Document& document_;
    std::unique_ptr<QLockFile> lock_;
    std::shared_ptr<RecoveryWriter> writer_;
    QTimer timer_;
    bool failing_ = false;
    Worker worker_{Worker::Policy::Finish};
};

} // namespace st26
