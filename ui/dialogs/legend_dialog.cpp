#include "ui/dialogs/legend_dialog.h"
#include "core/base/strings.h"
#include "core/import/legend.h"
#include "core/io/decoding.h"
#include "core/io/files.h"
#include "ui/support/jobs.h"
#include "ui/support/preferences.h"
#include "ui/support/prompts.h"
#include "ui/support/words.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include <QDir>
#include <QFileInfo>
#include <QPlainTextEdit>
#include <QRegularExpression>
#include <QRegularExpressionValidator>

namespace st26 {

namespace {

QString pathOf(const QString& name)
{
    return privateFolder("legends") + '/' + name + ".legend";
}

} // namespace

QStringList legendNames()
{
    QStringList names;
    for (const std::string_view name : notationNames)
        names << toQString(name);
    for (const QFileInfo& file : QDir(privateFolder("legends")).entryInfoList({"*.legend"}, QDir::Files, QDir::Name))
        names << file.completeBaseName();
    return names;
}

std::string legendText(const QString& name)
{
    const std::string builtIn = builtInLegend(name.toStdString());
    return builtIn.empty() ? decode(readFile(pathOf(name))).text : builtIn;
}

QString editLegend(QWidget* parent, const QString& name)
{
    std::string original;
    if (!runJob(parent, name, [&](const Progress&) { original = legendText(name); }))
        return {};
    QDialog dialog(parent);
    dialog.setObjectName("legend");
    dialog.setWindowTitle(Ui::tr("Legend of a notation"));
    auto* text = new QPlainTextEdit(toQString(original));
    text->setObjectName("legendText");
    text->setFont(fixedFont());
    text->setTabChangesFocus(true);
    text->setLineWrapMode(QPlainTextEdit::NoWrap);
    QLineEdit* sample = newLineEdit("legendSample");
    QLineEdit* title = newLineEdit("legendName");
    title->setValidator(new QRegularExpressionValidator(QRegularExpression(R"([^/\\:*?"<>|.]{1,60})"), title));
    title->setText(builtInLegend(name.toStdString()).empty() ? name : name + "-2");
    auto* outcome = new Banner("outcome", false);
    auto* column = new QVBoxLayout(&dialog);
    QLabel* help = labelFor(
        Ui::tr("Each line has a token, its base or \"link\", its sugar, and the name of any modification."), text);
    help->setWordWrap(true);
    column->addWidget(help);
    column->addWidget(text);
    auto* form = new QFormLayout;
    column->addLayout(form);
    addField(form, Ui::tr("&Try it on"), sample);
    addField(form, Ui::tr("Save &as"), title);
    column->addWidget(outcome);
    QPushButton* save = addButtons(&dialog, Ui::tr("&Save"))->button(QDialogButtonBox::Ok);
    const auto check = [&] {
        try {
            const Oligo oligo = Legend(text->toPlainText().toStdString())
                                    .read(sample->text().toStdString(), std::nullopt, syntheticConstruct);
            outcome->say(
                oligo.sequence ? Sign::Ready : Sign::Note,
                oligo.sequence
                    ? Message::tr("%1 %2, with %n feature(s)", nullptr, std::ssize(oligo.sequence->features) - 1)
                          .text(oligo.sequence->moltype.view(), excerpt(oligo.sequence->residues.str()))
                    : oligo.fault.toString());
            outcome->setVisible(!sample->text().isEmpty());
            save->setEnabled(title->hasAcceptableInput() && builtInLegend(title->text().toStdString()).empty());
        } catch (const Failure& failure) {
            outcome->say(Sign::Error, failure.message().toString());
            save->setEnabled(false);
        }
    };
    QObject::connect(text, &QPlainTextEdit::textChanged, &dialog, check);
    QObject::connect(sample, &QLineEdit::textChanged, &dialog, check);
    QObject::connect(title, &QLineEdit::textChanged, &dialog, check);
    sizeDialog(&dialog, 84, 32);
    while (dialog.exec() == QDialog::Accepted) {
        const QString path = pathOf(title->text());
        if (title->text() != name && QFile::exists(path) &&
            ask(parent, Message::tr("Replace the legend \"%1\"?").text(title->text()), {},
                {QString(), Ui::tr("&Replace")}) < 0)
            continue;
        if (runJob(parent, Ui::tr("Saving…"), [&, bytes = text->toPlainText().toStdString()](const Progress&) {
                replaceFile(path, withLegendSignature(bytes));
            }))
            return title->text();
    }
    return {};
}

} // namespace st26
