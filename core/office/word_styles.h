#pragma once

#include "core/office/cell_builder.h"
#include <QHash>

class QDomElement;

namespace st26 {

/// A paragraph's place in an automatically numbered list. Either may be left to its style.
struct ListLevel {
    std::optional<int> list{};
    std::optional<int> level{};
};

/// The styles of a Word document, each with what it inherits.
class WordStyles {
public:
    struct Style {
        /// In lower case, such as "heading 1".
        QString name{};
        /// Of its runs, as name and value.
        std::vector<std::pair<QString, QString>> properties{};
        ListLevel numbering{};
    };

    explicit WordStyles(const QDomElement& styles);

    /// An empty one if there is no such style.
    const Style& operator[](const QString& id) const;

private:
    QHash<QString, Style> styles_;
};

/// Takes on one child of a run's properties. The value of rFonts is its font for ASCII.
void applyRunProperty(Look& look, QStringView name, QStringView value);
void applyStyle(Look& look, const WordStyles::Style& style);
ListLevel listLevelOf(const QDomElement& numbering);

} // namespace st26
