#include "ui/dialogs/import_files.h"
#include "core/import/import_log.h"
#include "ui/support/words.h"
#include <QApplication>
#include <QClipboard>
#include <QFileInfo>
#include <QMimeData>

namespace st26 {

namespace {

void save(const Workspace& workspace, QWidget* parent, const std::vector<Imported>& sources, const QString& title,
          const QString& ending, const FileType& type, const std::function<void(const ByteSink&)>& produce)
{
    const QFileInfo first(sources.empty() ? QString() : sources[0].name);
    const QString path = chooseFileToSave(
        parent, title,
        first.isFile() ? first.absolutePath() + '/' + first.completeBaseName() + ending : "import" + ending, {type});
    if (path.isEmpty() || workspace.refusesOwnFile(path))
        return;
    runJob(parent, Ui::tr("Saving…"), [&](const Progress&) {
        for (const Imported& source : sources) {
            if (isSameFile(source.name, path))
                throw Failure(Message::tr("The output would replace %1. Give it another name.").with(source.name));
        }
        replaceFile(path, produce);
    });
}

} // namespace

void saveImportLog(const Workspace& workspace, QWidget* parent, const std::vector<Imported>& sources)
{
    save(workspace, parent, sources, Ui::tr("Log of the import"), "-log.txt", {Ui::tr("Text"), {"txt"}},
         [&](const ByteSink& sink) {
             for (const Imported& source : sources)
                 writeImportLog(source, sink);
             sink(Tally(sources).words().toString().toStdString() + '\n');
         });
}

void saveNumberTable(const Workspace& workspace, QWidget* parent, const std::vector<Imported>& sources,
                     const NumberTable& table)
{
    save(workspace, parent, sources, Ui::tr("Save the number table"), "-numbers.csv", {"CSV", {"csv"}},
         [&](const ByteSink& sink) { table.writeCsv(sink); });
}

void copyNumberTable(const NumberTable& table)
{
    auto* data = new QMimeData;
    data->setText(toQString(table.tabbed()));
    data->setHtml(toQString(table.html()));
    QApplication::clipboard()->setMimeData(data);
}

} // namespace st26
