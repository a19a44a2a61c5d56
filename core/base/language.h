#pragma once

#include <QLocale>

namespace st26 {

/// From now on, puts words into the first of the locale's languages that we have: English, French or Japanese.
void useLanguage(const QLocale& locale);

} // namespace st26
