#pragma once

#include "ui/editors/legend_editor.h"
#include <QComboBox>

namespace st26 {

/// Chooses the notation of an import, and holds the tokens that the user has added to it.
class NotationBox : public QWidget {
    Q_OBJECT

public:
    NotationBox();

    /// Nothing if there is neither a notation nor a token. Throws Failure if a saved legend cannot be read.
    std::optional<Legend> legend() const;
    /// False until the user, or `choose`, has named a notation or none.
    bool isChosen() const { return chosen_; }
    void choose(Answer notation);
    /// Opens the legend, with a new row if there is a token.
    void edit(const Doubts::Unknown& unknown);

    /// What the editor is to try its legend on.
    std::string sample;

signals:
    void changed();

private:
    QString name() const { return box_->currentData().toString(); }

    QComboBox* box_;
    bool chosen_ = false;
    /// A legend that was edited and not saved: a whole notation, or tokens that go with any.
    std::optional<Legend> editedNotation_;
    std::optional<Legend> additions_;
};

} // namespace st26
