#pragma once

#include "core/office/content.h"

namespace st26 {

/// How a run of text is set, as far as that changes what it says.
struct Look {
    enum class Script : std::uint8_t { Normal, Low, High };
    enum Emphasis : std::uint8_t { Bold, Italic, Underline, Colour, Highlight };

    bool struck = false;
    bool hidden = false;
    bool deleted = false;
    bool capitals = false;
    bool symbolFont = false;
    Script script = Script::Normal;
    /// For each emphasis, a hash of its value, or 0.
    std::array<std::uint8_t, 5> emphases{};

    bool unseen() const { return struck || hidden || deleted; }
    /// From the value of vertAlign, which is the same in Word and Excel.
    void setScript(QStringView value);
    void setEmphasis(Emphasis which, QStringView value, bool on);
};

/// Joins runs to the text that a reader sees.
class CellBuilder {
public:
    void add(QStringView text, const Look& look = {}, int element = -1);
    /// For a number in front of a paragraph.
    void prepend(const QString& label);
    /// Goes on with another paragraph of the same cell.
    void append(const Cell& paragraph);
    bool empty() const { return text_.isEmpty(); }

    /// Both leave the builder empty of what they give.
    Cell takeCell(std::optional<int> part = std::nullopt);
    std::vector<Omission> takeOmissions() { return std::exchange(omissions_, {}); }

private:
    QString text_;
    TextOrigin origin_;
    std::array<std::uint8_t, 5> emphases_{};
    std::vector<Omission> omissions_;
    bool withdrawn_ = false;
    bool omitting_ = false;
    int paragraphs_ = 0;
};

} // namespace st26
