#pragma once

#include <QString>

namespace st26 {

/// Looks for words in values, ignoring letter case in any script. Empty words are found everywhere.
class TextFinder {
public:
    explicit TextFinder(std::string_view words);
    bool isIn(std::string_view value) const;

private:
    std::string lowered_;
    QString words_;
    bool ascii_;
};

} // namespace st26
