#include "ui/dialogs/papers.h"

#include "core/base/english.h"
#include "core/report/verification.h"
#include "core/report/word_report.h"
#include "ui/support/printing.h"
#include "ui/support/words.h"
#include <QFileInfo>

namespace st26 {

namespace {

QString stemOf(const QString& listing)
{
    return QFileInfo(listing).absolutePath() + '/' + QFileInfo(listing).completeBaseName();
}

} // namespace

bool Papers::chooseEarlier()
{
    const Opening opening = workspace_.document.opening();
    QStringList choices{Ui::tr("Choose a &file…"), Ui::tr("&None")};
    if (!opening.name.isEmpty())
        choices.prepend(Ui::tr("The file as &opened"));
    const QString detail = Ui::tr(
        "The statement lists every change from the listing that is on file. Without one, only the report is written.");
    const int answer =
        ask(workspace_.window, Ui::tr("Which listing does this one replace?"),
            opening.name.isEmpty() ? detail : detail + "\n\n" + Message::tr("Opened: %1").text(opening.name), choices);
    if (answer < 0 || answer == choices.size() - 1)
        return answer >= 0;
    const bool asOpened = answer < choices.size() - 2;
    const QString path = asOpened ? opening.name : chooseEarlierListing(workspace_.window);
    Comparison& comparison = comparison_.emplace(Comparison{QFileInfo(path).fileName(), {}, {}, {}});
    return !path.isEmpty() && runJob(workspace_.window, Ui::tr("Comparing…"), [&](const Progress& progress) {
        const InEnglish english;
        comparison.before =
            asOpened ? opening.read(comparison.oldNotes) : loadAnyListing(path, comparison.oldNotes, progress);
    });
}

QStringList Papers::pathsBeside(const QString& listing) const
{
    return QStringList{stemOf(listing) + "-report.pdf", stemOf(listing) + "-statement.docx"}.first(comparison_ ? 2 : 1);
}

bool Papers::mayBeWrittenBeside(const QString& listing) const
{
    QStringList taken;
    for (const QString& path : pathsBeside(listing)) {
        if (workspace_.refusesOwnFile(path))
            return false;
        if (QFileInfo::exists(path))
            taken << QFileInfo(path).fileName();
    }
    return taken.isEmpty() || ask(workspace_.window, Ui::tr("Papers of these names are there already."),
                                  taken.join('\n'), {QString(), Ui::tr("&Overwrite")}) == 1;
}

QStringList Papers::writeFor(const QString& listing)
{
    QStringList paths = pathsBeside(listing);
    stem_ = stemOf(listing);
    const Profile profile = workspace_.document.options().profile;
    const bool written = runJob(workspace_.window, Ui::tr("Writing the papers…"), [&](const Progress& progress) {
        const ReadResult read = loadListing(listing, partOf(progress, 0, 0.3));
        if (read.malformation)
            throw Failure(read.malformation->message);
        const ValidationOptions options = optionsFor(profile, listing, read.digest);
        file_ = {QFileInfo(listing).fileName(), QDate::currentDate(), read.digest.size};
        savePdf(paragraphsOf(Verification{file_.name, read.digest, options,
                                          validate(read.listing, options, partOf(progress, 0.3, 0.6))}),
                paths[0]);
        if (!comparison_)
            return;
        const InEnglish english;
        comparison_->newName = file_.name;
        comparison_->after = read.listing;
        compare(*comparison_, partOf(progress, 0.6, 1));
        replaceFile(paths[1], docxOf(statementOf(*comparison_, file_)));
    });
    if (!written)
        comparison_.reset();
    return written ? paths.replaceInStrings(QFileInfo(listing).absolutePath() + '/', "") : QStringList();
}

void Papers::saveStatement(QWidget* parent) const
{
    const QString path = chooseFileToSave(parent, Ui::tr("Save the statement"), stem_ + "-statement.pdf",
                                          {{"PDF", {"pdf"}}, {"Word", {"docx"}}});
    if (!comparison_ || path.isEmpty() || workspace_.refusesOwnFile(path))
        return;
    runJob(parent, Ui::tr("Saving…"), [&path, statement = statementOf(*comparison_, file_)](const Progress& progress) {
        const InEnglish english;
        if (path.endsWith(".docx", Qt::CaseInsensitive))
            replaceFile(path, docxOf(cancellable(statement, progress)));
        else
            savePdf(cancellable(statement, progress), path);
    });
}

} // namespace st26
