#pragma once

#include "core/office/cell_builder.h"

class QDomElement;

namespace st26 {

/// How the cells of a workbook are shown.
class SheetStyles {
public:
    SheetStyles(const QDomElement& styles, bool datesFrom1904);

    Look lookOf(std::size_t style) const { return style < styles_.size() ? styles_[style].look : Look(); }
    /// A stored number as it is shown: a date in ISO form, or else with Excel's 15 digits.
    QString shown(const QString& number, std::size_t style) const;

private:
    struct Style {
        Look look;
        bool date = false;
        bool percent = false;
        /// For a format such as 000.
        int digits = 0;
    };

    std::vector<Style> styles_;
    bool datesFrom1904_;
};

/// Takes on one child of a font or of a run's properties. The value of a colour is any of its attributes.
void applyFontProperty(Look& look, QStringView name, QStringView value);

} // namespace st26
