#pragma once

#include "core/office/content.h"

namespace st26 {

/// Follows a patent application from paragraph to paragraph, to say where in it each lies.
class Outline {
public:
    /// `plain` is the kind of place for a paragraph that has no number.
    explicit Outline(Place::Kind plain) : plain_(plain) {}

    /// A paragraph with no number of its own belongs to the last that had one.
    Place enter(const QString& text, Line line, bool styledAsHeading = false, bool styledAsTitle = false);
    /// Under the number of its caption, or else its count.
    Place enterTable(Line line);
    const QString& title() const { return title_; }

private:
    void considerAsTitle(const QString& text, bool styled);

    Place::Kind plain_;
    Place current_{};
    bool inClaims_ = false;
    QString caption_;
    int sinceCaption_ = 0;
    int tables_ = 0;
    int paragraphs_ = 0;
    QString title_;
    bool titleFollows_ = false;
    bool titleStated_ = false;
};

} // namespace st26
