#include "ui/dialogs/notation_box.h"
#include "ui/support/prompts.h"
#include "ui/support/words.h"
#include "ui/widgets/completion.h"
#include "ui/widgets/controls.h"

namespace st26 {

namespace {

/// No saved legend can have this name.
constexpr const char* edited = "*";

} // namespace

NotationBox::NotationBox() : box_(newComboBox("notation"))
{
    const QHash<QString, QString> samples{
        {"prefix", "mA*mC*fGdT+A"}, {"suffix", "UmsGfsAm"}, {"lowercase", "usGfsadT"}, {"ionis", "mCes Ads Te"}};
    box_->addItem(Ui::tr("None"));
    for (const QString& name : legendNames())
        box_->addItem(Choice{name, samples.value(name)}.caption(), name);
    connect(box_, &QComboBox::activated, this, [this] {
        chosen_ = true;
        emit changed();
    });
    setLayout(rowOf({labelFor(Ui::tr("&Notation of modifications"), box_), box_,
                     newButton(Ui::tr("L&egend…"), "editLegend", [this] { edit({.text = sample}); })}));
    layout()->setContentsMargins(0, 0, 0, 0);
}

std::optional<Legend> NotationBox::legend() const
{
    if (name().isEmpty())
        return additions_;
    const Legend notation = name() == edited ? *editedNotation_ : legendNamed(name());
    return additions_ ? combined(notation, *additions_) : notation;
}

void NotationBox::choose(Answer notation)
{
    if (!name().isEmpty() && name() != edited) {
        // A saved legend that only adds tokens goes with the notation.
        if (std::optional<Legend> own = legend(); !own->isNotation())
            additions_ = std::move(own);
    }
    box_->setCurrentIndex(box_->findData(toQString(nameOf(notation))));
    chosen_ = true;
}

void NotationBox::edit(const Doubts::Unknown& unknown)
{
    NamedLegend start{name() == edited ? QString() : name()};
    try {
        start.legend = legend().value_or(Legend());
    } catch (const Failure& failure) {
        return warn(this, failure.message().toString());
    }
    auto result = editLegend(this, start, unknown);
    if (!result)
        return;
    additions_.reset();
    if (result->name.isEmpty() && !result->legend.isNotation()) {
        additions_ = std::move(result->legend);
        box_->setCurrentIndex(0);
    } else {
        const QString key = result->name.isEmpty() ? edited : result->name;
        if (box_->findData(key) < 0)
            box_->addItem(result->name.isEmpty() ? Ui::tr("As edited") : key, key);
        box_->setCurrentIndex(box_->findData(key));
        chosen_ = chosen_ || result->legend.isNotation();
        if (result->name.isEmpty())
            editedNotation_ = std::move(result->legend);
    }
    emit changed();
}

} // namespace st26
