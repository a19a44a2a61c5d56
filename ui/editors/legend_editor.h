#pragma once

#include "core/notation/doubts.h"
#include "core/notation/legend.h"
#include <QStringList>

class QWidget;

namespace st26 {

/// The notations that are built in, then those that the user has saved.
QStringList legendNames();
/// Throws Failure if a saved legend cannot be read.
Legend legendNamed(const QString& name);

struct NamedLegend {
    /// Empty for one that is not saved.
    QString name{};
    Legend legend{};
};

/// Lets the user change a legend, try it on a sample, and save it. With a token, `unknown` gives the legend a new row
/// for that; its text is the sample. Nothing if the user cancels.
std::optional<NamedLegend> editLegend(QWidget* parent, const NamedLegend& start, const Doubts::Unknown& unknown);

} // namespace st26
