#pragma once

#include "ui/document/verdict.h"
#include "ui/document/workspace.h"

namespace st26 {

/// A field that shows one value of the document with its findings, and edits it at each key.
class BoundField : public QLineEdit {
public:
    struct Binding {
        Message title;
        std::function<Text()> value;
        std::function<void(Draft&, const std::string&)> write;
        std::function<Verdict()> verdict;
    };

    BoundField(Workspace& workspace, const QString& name, Binding binding);
    /// For a part of the general information.
    BoundField(Workspace& workspace, Part part);

private:
    void refresh();

    Document& document_;
    Binding binding_;
    bool editing_ = false;
};

} // namespace st26
