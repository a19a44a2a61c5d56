#pragma once

#include "core/base/message.h"
#include <QFile>

namespace st26 {

/// A new file that takes the place of another, once all of it is known to be on the disk. Until then, and after any
/// Failure, the old one is as it was. QSaveFile does not do for this: it ignores a failed sync or close.
class FileReplacement {
public:
    explicit FileReplacement(QString path);
    ~FileReplacement();

    void write(std::string_view bytes);
    void commit();

private:
    Failure failure(const Message& cause) const;
    Failure failure(const QString& cause) const { return failure(Message::verbatim(cause.toStdString())); }

    QString path_;
    /// Behind any symbolic links.
    QString target_;
    QFile file_;
    bool committed_ = false;
};

} // namespace st26
