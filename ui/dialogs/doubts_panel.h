#pragma once

#include "core/notation/doubts.h"
#include <QScrollArea>

namespace st26 {

/// The questions of an import, each asked once for all the cells that it concerns.
class DoubtsPanel : public QScrollArea {
    Q_OBJECT

public:
    DoubtsPanel();

    /// A question that has been answered stays, so that the answer can be changed.
    void ask(const Doubts& doubts);
    /// For a question that is settled elsewhere.
    void withdraw(Question question);
    const std::vector<Answer>& answers() const { return answers_; }

signals:
    void answered(st26::Answer answer);
    void definitionRequested(const st26::Doubts::Unknown& unknown);

private:
    QWidget* widgetOf(const Doubts::Open& open);

    std::vector<Doubts::Open> asked_;
    std::vector<Answer> answers_;
};

} // namespace st26
