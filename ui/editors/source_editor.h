#pragma once

#include "core/model/markup.h"
#include "ui/widgets/look.h"
#include <QEvent>
#include <QTimer>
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

    /// Takes the text in portions, so that the window stays alive. The view keeps its place.
    void load(std::shared_ptr<const std::string> text);
    bool loading() const { return incoming_ != nullptr; }
    std::string bytes() const;
    void setLocked(bool locked);
    /// In the order of their lines.
    void setRemarks(std::vector<Remark> remarks);
    void goTo(Line line, int column);

signals:
    void loaded();
    /// By the user.
    void edited();
    void left();

protected:
    bool event(QEvent* event) override;

private:
    void applyPalette();
    void loadPortion();
    void showRemarks();

    std::shared_ptr<const std::string> incoming_;
    std::size_t taken_ = 0;
    QTimer loader_;
    long topLine_ = 0;
    long caret_ = 0;
    bool locked_ = false;
    std::vector<Remark> remarks_;
    /// The remarks are of the text as it now is.
    bool current_ = false;
    std::set<Line> marked_;
};

} // namespace st26
