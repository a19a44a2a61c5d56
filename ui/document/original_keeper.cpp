#include "ui/document/original_keeper.h"

#include "core/edit/annotation.h"
#include "core/io/files.h"
#include "ui/support/jobs.h"
#include "ui/support/prompts.h"
#include "ui/support/words.h"
#include <QFile>
#include <QFileInfo>
#include <QRegularExpression>

namespace st26 {

bool keepOriginal(QWidget* parent, const QString& path, bool malformed)
{
    QFile file(path);
    const QString start = file.open(QIODevice::ReadOnly) ? QString::fromLatin1(file.read(8192)) : QString();
    file.close();
    static const QRegularExpression ours(R"(softwareName\s*=\s*["'])" +
                                         (*newListing().header)[Part::SoftwareName].toQString());
    if (start.isEmpty() || (!malformed && start.contains(ours)))
        return true;
    const QFileInfo info(path);
    const auto named = [&](int count) {
        return info.absolutePath() + '/' + info.completeBaseName() + "-original" +
               (count > 1 ? '-' + QString::number(count) : "") + (info.suffix().isEmpty() ? "" : '.' + info.suffix());
    };
    int count = 1;
    while (QFileInfo::exists(named(count)))
        ++count;
    const int choice =
        ask(parent, Message::tr("%1 was written by other software. Keep the original?").text(info.fileName()),
            Message::tr(
                "It would be kept beside it as %1. A replacement listing is compared with the file as it was filed.")
                .text(QFileInfo(named(count)).fileName()),
            {Ui::tr("&Keep the original"), Ui::tr("&Overwrite")});
    return choice == 1 || (choice == 0 && runJob(parent, Ui::tr("Saving…"),
                                                 [&](const Progress&) { replaceFile(named(count), readFile(path)); }));
}

} // namespace st26
