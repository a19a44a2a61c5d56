#include "ui/editors/reading_chooser.h"
#include "core/base/strings.h"
#include "core/notation/glossary.h"
#include "ui/support/prompts.h"
#include "ui/support/words.h"
#include "ui/widgets/controls.h"
#include <QButtonGroup>
#include <QDialog>
#include <QRadioButton>

namespace st26 {

QString describe(const Reading& reading, std::size_t most)
{
    QStringList features;
    for (const Feature& feature : std::span(reading.features).first(std::min(most, reading.features.size())))
        features << Message::tr("%1: %2", "file and message").text(feature.location.view(), meaningOf(feature));
    if (reading.features.size() > most)
        features << "…";
    return summaryOf(reading).toString() + (features.isEmpty() ? QString() : '\n' + features.join("; "));
}

std::optional<Reading> chooseReading(QWidget* parent, std::string_view text, const std::vector<Alternative>& choice)
{
    QDialog dialog(parent);
    dialog.setObjectName("readings");
    dialog.setWindowTitle(Ui::tr("Choose a reading"));
    auto* column = new QVBoxLayout(&dialog);
    QLabel* written = plainLabel(toQString(excerpt(text, 80)));
    written->setFont(fixedFont());
    column->addWidget(written);
    column->addWidget(headingLabel(wordsOf(questionOf(choice[0].answers[0])).toString()));
    QButtonGroup group;
    for (int i = 0; i < std::ssize(choice); ++i) {
        auto* button = new QRadioButton(plainCaption(choice[i].words().toString()));
        button->setObjectName("reading" + QString::number(i));
        button->setChecked(i == 0);
        group.addButton(button, i);
        QLabel* result = plainLabel(describe(choice[i].reading, 6));
        result->setContentsMargins(24, 0, 0, 6);
        button->setAccessibleDescription(result->text());
        column->addWidget(button);
        column->addWidget(result);
    }
    column->addStretch();
    addButtons(&dialog, Ui::tr("&Use this reading"));
    sizeDialog(&dialog, 90, 7 + 4 * static_cast<int>(choice.size()));
    return dialog.exec() == QDialog::Accepted ? std::optional(choice[group.checkedId()].reading) : std::nullopt;
}

} // namespace st26
