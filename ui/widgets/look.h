#pragma once

#include <QIcon>
#include <QPalette>

namespace st26 {

/// Palettes, colours and the signs for findings.

enum class Theme : std::uint8_t { System, Light, Dark };
void applyTheme(Theme theme);
bool isDark(const QPalette& palette);

/// What a finding looks like: its severity, or in a new listing something still to do.
enum class Sign : std::uint8_t { Error, Warning, Note, ToDo, Ready };
/// Each has its own shape as well as its own colour.
QIcon iconOf(Sign sign);
QColor colourOf(Sign sign);
QColor colourOfKey(std::string_view key);
/// `amount` of the way from `base` to `tint`.
QColor blend(const QColor& base, const QColor& tint, float amount);

} // namespace st26
