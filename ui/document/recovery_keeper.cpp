#include "ui/document/recovery_keeper.h"
#include "ui/support/preferences.h"
#include <QDir>
#include <QFileInfo>
#include <QUuid>

namespace st26 {

namespace {

/// The lock is stale only when its process is gone.
std::unique_ptr<QLockFile> lockOn(const QString& folder)
{
    auto lock = std::make_unique<QLockFile>(folder + ".lock");
    lock->setStaleLockTime(0);
    return lock->tryLock() ? std::move(lock) : nullptr;
}

} // namespace

RecoveryKeeper::RecoveryKeeper(Document& document) : document_(document)
{
    timer_.setSingleShot(true);
    timer_.setInterval(1500);
    connect(&timer_, &QTimer::timeout, this, &RecoveryKeeper::write);
    connect(&document, &Document::changed, this, &RecoveryKeeper::schedule);
    connect(&document, &Document::stateChanged, this, &RecoveryKeeper::schedule);
    connect(&document.undoStack(), &QUndoStack::cleanChanged, this, [this](bool clean) {
        if (clean)
            discard();
    });
}

RecoveryKeeper::~RecoveryKeeper()
{
    discard();
}

bool RecoveryKeeper::claim(const QString& folder)
{
    lock_ = lockOn(folder);
    writer_ = std::make_shared<RecoveryWriter>(folder);
    return lock_ != nullptr;
}

bool RecoveryKeeper::adopt(const QString& folder)
{
    discard();
    if (!claim(folder))
        writer_.reset();
    return writer_ != nullptr;
}

void RecoveryKeeper::discard()
{
    timer_.stop();
    worker_.stop();
    if (writer_)
        writer_->discard();
    writer_.reset();
    lock_.reset();
}

void RecoveryKeeper::schedule()
{
    // The timer is not restarted, so that unbroken typing is kept too.
    if (!timer_.isActive())
        timer_.start();
}

void RecoveryKeeper::write()
{
    if (!document_.modified())
        return;
    if (!writer_)
        claim(privateFolder("recovery") + '/' + QUuid::createUuid().toString(QUuid::Id128));
    const UnsavedWork work{document_.path(), document_.digest(), document_.listing(),
                           document_.broken() ? document_.broken()->text : nullptr};
    worker_.start(
        [this, writer = writer_, work](const Progress& progress) {
            writer->write(work, progress);
            return [this] { failing_ = false; };
        },
        [this](const Message& failure) {
            if (!std::exchange(failing_, true))
                emit document_.notified({Message::tr("Unsaved work would not survive a crash. %1").with(failure)});
        });
}

QStringList RecoveryKeeper::orphans()
{
    QStringList folders;
    for (const QFileInfo& folder :
         QDir(privateFolder("recovery")).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Time)) {
        if (!lockOn(folder.filePath()))
            continue;
        if (holdsRecovery(folder.filePath()))
            folders << folder.filePath();
        else
            RecoveryWriter(folder.filePath()).discard();
    }
    return folders;
}

} // namespace st26
