#pragma once

#include "ui/document/workspace.h"
#include "ui/editors/source_editor.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include <QLineEdit>
#include <QShowEvent>
#include <QTimer>

namespace st26 {

/// The listing as XML. What is typed here reaches the document after a pause, as one undo step.
class SourcePage : public QWidget {
public:
    explicit SourcePage(Workspace& workspace);

    void reveal(const Address& address, Reveal how);
    void revealLine(Line line, int column);
    void focusFind();

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// The text, and what it says.
    struct Reading {

        Listing listing{};
        std::shared_ptr<const BrokenText> broken{};
        std::vector<SourceEditor::Remark> remarks{};
    };

    static Reading read(const std::string& text, ValidationOptions options, const Progress& progress);
    void reload();
    void present(Reading reading);
    /// With `now`, returns only when the document has it.
    void applyTyping(bool now);
    void showState();
    void arrive();

    Workspace& workspace_;
    SourceEditor* editor_;
    Banner* state_;
    QLineEdit* find_;
    /// With the lines of the text that is shown.
    Listing listing_;
    bool stale_ = true;
    bool typed_ = false;
    bool applying_ = false;
    std::function<void()> jump_;
    QTimer pause_;
    Worker worker_;
};

} // namespace st26
