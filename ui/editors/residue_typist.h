#pragma once

#include "core/notation/reading.h"
#include "ui/document/workspace.h"
#include "ui/widgets/banner.h"

namespace st26 {

/// Takes keystrokes in the residues, and loses none. All that has been typed in one go is read anew after each. Plain
/// residues enter as symbols; anything else stands as it was typed, where the rules fault it, until it is converted.
class ResidueTypist : public QObject {
public:
    /// `offer` says how such text would be read.
    ResidueTypist(Workspace& workspace, Banner* offer, QObject* parent);

    void type(const std::string& text);
    void erase(Span span);
    /// Takes up the offer, if there is one.
    void convert();

private:
    struct Run {
        /// As the last keystroke left it.
        std::shared_ptr<const Sequence> sequence;
        /// The residues that the text stands for.
        Span span;
        /// The text, on either side of the caret.
        std::string before;
        std::string after;
        bool typeIsOpen = false;
    };

    bool continues(Span selected) const;
    /// With the selected residues taken out.
    Run begin(Span selected) const;
    void show();
    void showOffer(const Outcome& outcome, bool asTyped);

    Workspace& workspace_;
    Banner* offer_;
    Run run_;
    bool offered_ = false;
};

} // namespace st26
