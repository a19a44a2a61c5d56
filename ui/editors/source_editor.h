#pragma once

#include "core/model/markup.h"
#include "ui/widgets/look.h"
#include <QEvent>

#include "ui/editors/source_text.h"
#include <Qsci/qsciscintilla.h>
#include <set>

namespace st26 {

/// XML text, with colouring, folding and findings in the margin.
class SourceEditor : public QsciScintilla {
    Q_OBJECT

public:
    struct Remark {
        Line line;
        Sign sign;
        Message message;
    };

    SourceEditor();

    /// The view keeps its place.
    void load(SourceText& text);
    std::string bytes() const;

    /// In the order of their lines.
    void setRemarks(std::vector<Remark> remarks);
    void goTo(Line line, int column);

signals:

    /// By the user.
    void edited();
    void left();

protected:
    bool event(QEvent* event) override;

private:
    void applyPalette();

    void showRemarks();

    std::vector<Remark> remarks_;
    /// The remarks are of the text as it now is.
    bool current_ = false;
    std::set<Line> marked_;
};

} // namespace st26
