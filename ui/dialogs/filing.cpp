#include "ui/dialogs/filing.h"

#include "core/edit/annotation.h"
#include "core/edit/free_text.h"
#include "core/import/records.h"
#include "core/report/verification.h"
#include "core/rules/rule.h"
#include "core/xml/writer.h"
#include "ui/dialogs/papers.h"
#include "ui/support/words.h"
#include "ui/widgets/controls.h"
#include <QApplication>
#include <QClipboard>
#include <QDate>
#include <QFileInfo>
#include <QPlainTextEdit>

namespace st26 {

namespace {

bool insists(Workspace& workspace, const Findings& findings)
{
    QStringList lines;
    for (const Finding* finding : findings.all()) {
        if (finding->severity == Severity::Error && lines.size() < 4)
            lines << "• " + describe(findings, *finding);
    }
    return ask(workspace.window,
               Message::tr("The listing has %n error(s). An office is likely to reject it.", nullptr, findings.errors())
                   .text(),
               lines.join('\n') + (findings.errors() > lines.size() ? "\n…" : ""),
               {QString(), Ui::tr("Export &anyway")}) == 1;
}

/// The standard lets some texts go without a translation, so no rule reports them.
bool acceptsUntranslated(Workspace& workspace, const Listing& listing)
{
    const std::vector<Address> texts =
        (*listing.header)[Part::NonEnglishLanguage].blank() ? std::vector<Address>() : freeTextsOf(listing);
    const auto done = std::ranges::count_if(
        texts, [&](const Address& at) { return !valueAt(listing, at.at(Part::NonEnglishValue)).blank(); });
    return done == std::ssize(texts) ||
           ask(workspace.window, Message::tr("Only %1 of %2 free texts are translated.").text(done, texts.size()),
               Ui::tr("The Free text page shows the others."), {QString(), Ui::tr("Export &anyway")}) == 1;
}

void showReceipt(Workspace& workspace, const QString& path, const FileDigest& digest, Papers* papers)
{
    const QStringList written = papers ? papers->writeFor(path) : QStringList();
    const QString name = QFileInfo(path).fileName();
    QDialog dialog(workspace.window);
    dialog.setObjectName("receipt");
    dialog.setWindowTitle(Ui::tr("Exported for filing"));
    auto* column = new QVBoxLayout(&dialog);
    auto* form = new QFormLayout;
    column->addLayout(form);
    const auto show = [&](const QString& label, const char* id, const QString& value) {
        QLineEdit* field = newLineEdit(id);
        field->setText(value);
        field->setReadOnly(true);
        field->setCursorPosition(0);
        addField(form, label, field);
    };
    show(labelOf(Part::FileName).toString(), "name", name);
    show(labelOf(Part::ProductionDate).toString(), "date", toQString(today()));
    show(Ui::tr("Size in bytes"), "size", QString::number(digest.size));
    show("SHA-256", "sha256", toQString(digest.sha256));
    if (!written.isEmpty())
        show(Ui::tr("Written beside it"), "papers", written.join(", "));

    auto* paragraph = new QPlainTextEdit(incorporationOf({name, QDate::currentDate(), digest.size}));
    paragraph->setObjectName("incorporation");
    paragraph->setReadOnly(true);
    paragraph->setTabChangesFocus(true);
    column->addWidget(labelFor(Ui::tr("For a US specification (37 CFR 1.834(c)):"), paragraph));
    column->addWidget(paragraph);
    addButtons(&dialog)->addButton(newButton(Ui::tr("Co&py paragraph"), "copyParagraph",
                                             [&] { QApplication::clipboard()->setText(paragraph->toPlainText()); }),
                                   QDialogButtonBox::ActionRole);
    if (papers && papers->hasStatement())
        dialog.findChild<QDialogButtonBox*>()->addButton(
            newButton(Ui::tr("Statement as P&DF…"), "saveStatement", [&] { papers->saveStatement(&dialog); }),
            QDialogButtonBox::ActionRole);
    // The numbers are final now, and go back to where the sequences came from.
    const auto& sources = workspace.lastImport.sources;
    for (const auto& [id, offered] : {std::pair("cite", workspace.draftPath().endsWith(".docx", Qt::CaseInsensitive)),
                                      std::pair("saveNumberTable", sources && sources->front().table.content)}) {
        QAction* action = workspace.action(id);
        if (offered)
            dialog.findChild<QDialogButtonBox*>()->addButton(
                newButton(action->text(), id, [action] { action->trigger(); }), QDialogButtonBox::ActionRole);
    }
    sizeDialog(&dialog, 94, 17);
    dialog.exec();
}

void exportListing(Workspace& workspace, Papers* papers)
{
    Document& document = workspace.document;
    const Listing base = document.listing();
    ValidationOptions options{document.options().profile};
    Validator validator;
    Listing prepared;
    Findings findings;
    const auto prepare = [&](const QString& name) {
        options.fileName = name.toStdString();
        return runJob(workspace.window, Ui::tr("Checking the listing…"), [&](const Progress& progress) {
            Draft draft(base);
            prepareForFiling(draft, options.fileName);
            prepared = draft.snapshot();
            findings = validator.validate(prepared, options, progress);
        });
    };
    if (!prepare("listing.xml") || (findings.errors() > 0 && !insists(workspace, findings)))
        return;
    if (!acceptsUntranslated(workspace, base) || (papers && !papers->chooseEarlier()))
        return;
    const int accepted = findings.errors();
    const QString path = chooseFileToSave(workspace.window, Ui::tr("Export for filing"),
                                          workspace.suggestedPath("-filing.xml"), listingFileTypes());
    if (path.isEmpty() || !prepare(QFileInfo(path).fileName()) ||
        (findings.errors() > accepted && !insists(workspace, findings)) ||
        (papers && !papers->mayBeWrittenBeside(path)) || !workspace.storage.mayReplace(path))
        return;

    FileDigest digest;
    if (!document.path().isEmpty() && isSameFile(path, document.path())) {
        document.apply(Edit(Message::tr("Export for filing"), base, prepared));
        if (!workspace.storage.saveTo(path))
            return;
        digest = document.digest();
    } else if (!runJob(workspace.window, Ui::tr("Saving…"),
                       [&](const Progress& progress) { digest = saveListing(prepared, path, progress); })) {
        return;
    }
    // The size is known only now.
    options.fileSize = digest.size;
    const Findings withSize = validator.validate(prepared, options);
    for (const Finding* finding : withSize.of(-1)) {
        if (withSize.of(-1).size() > findings.of(-1).size() && finding->rule->id == "us-file")
            emit document.notified({finding->message});
    }
    showReceipt(workspace, path, digest, papers);
}

} // namespace

void exportForFiling(Workspace& workspace)
{
    exportListing(workspace, nullptr);
}

void exportWithPapers(Workspace& workspace)
{
    Papers papers(workspace);
    exportListing(workspace, &papers);
}

} // namespace st26
