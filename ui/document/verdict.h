#pragma once

#include "ui/document/document.h"
#include "ui/widgets/look.h"
#include <QLabel>
#include <QLineEdit>

namespace st26 {

/// What the findings say about one place in the window.
struct Verdict {
    /// Of the gravest finding; nothing if there is none.
    std::optional<Sign> sign;
    QString text;

    /// For Qt::DecorationRole.
    QVariant icon() const { return sign ? QVariant(iconOf(*sign)) : QVariant(); }
};

Sign signOf(const Document& document, const Finding& finding);
/// On those findings of a sequence, or for -1 of the general information, that `concerns` accepts.
Verdict verdictOn(const Document& document, int sequence, const std::function<bool(const Address&)>& concerns);
/// On the value at an address, with its attributes.
Verdict verdictOn(const Document& document, const Address& address);

/// Whether the listing can be filed, for the status bar.
Verdict readinessOf(const Document& document);

/// Shows a verdict in a field, as an icon with a tooltip.
void showVerdict(QLineEdit* field, const Verdict& verdict);
void showVerdict(QLabel* icon, const Verdict& verdict);

} // namespace st26
