#pragma once

#include "core/office/word_styles.h"
#include <map>

namespace st26 {

/// Counts the paragraphs of a document's lists as Word does. Lists with one definition share their count, and one that
/// overrides its start sets that count when it is first used.
class WordNumbering {
public:
    WordNumbering(const QDomElement& numbering, const WordStyles& styles);

    /// The label of the next paragraph at that place; empty if it has none.
    QString next(const ListLevel& place, const QString& style);

private:
    static constexpr int depth = 9;

    struct Level {
        std::int64_t start = 0;
        QString format{};
        QString text{};
        QString style{};
        /// It starts anew after a paragraph of this level or a higher one, from 1.
        int restartsAfter = depth;
        bool legal = false;
        bool startsAnew = false;
    };

    struct List {
        int definition = 0;
        std::array<Level, depth> levels{};
    };

    static void readLevel(const QDomElement& element, List& list);

    std::map<int, List> lists_;
    /// By definition; nothing for a level that has not begun.
    std::map<int, std::array<std::optional<std::int64_t>, depth>> counts_;
};

} // namespace st26
