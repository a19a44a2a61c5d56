#pragma once

#include "core/vocabulary/annex.h"
#include <QLineEdit>

namespace st26 {

/// A value to choose, and what it stands for.
struct Choice {
    QString value;
    QString meaning{};

    QString caption() const { return meaning.isEmpty() ? value : value + " – " + meaning; }
};

using Choices = std::function<QList<Choice>(const QString& typed)>;

/// Offers choices under a field as the user types, on the Down key and from a button. Any other text is allowed.
/// Choosing emits textEdited, then calls `chosen`.
void offerChoices(QLineEdit* field, const Choices& choices, const std::function<void()>& chosen = {});

/// Those whose value or meaning holds the typed text; an exact value first.
QList<Choice> matching(const QList<Choice>& all, const QString& typed);
QList<Choice> choicesOf(std::span<const Term> terms);
/// From the user's own names, then the vocabulary.
QList<Choice> organismChoices(const QString& typed);
/// Also starts to unpack the vocabulary of organisms when the field is first entered.
void offerOrganisms(QLineEdit* field);

} // namespace st26
