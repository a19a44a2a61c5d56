#pragma once

#include <QString>

namespace st26 {

/// The language that the script of a text suggests: "ja", "ko", "zh" or "ru", and else "en".
std::string languageOfScript(const QString& text);

} // namespace st26
