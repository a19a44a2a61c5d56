#pragma once

#include <QWidget>

namespace st26 {

/// The notations that are built in, then those that the user has saved.
QStringList legendNames();
/// Throws Failure if a saved legend cannot be read.
std::string legendText(const QString& name);

/// Lets the user change a legend, try it and save it. Returns the name it was saved under; empty if it was not.
QString editLegend(QWidget* parent, const QString& name);

} // namespace st26
