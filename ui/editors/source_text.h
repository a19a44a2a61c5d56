#pragma once

#include <memory>
#include <string_view>

class QsciScintillaBase;
class ILoader;

namespace st26 {

/// A Scintilla document that is filled on another thread, and then shown at no further cost.
class SourceText {
public:
    explicit SourceText(QsciScintillaBase& editor);

    /// On any thread. Throws std::bad_alloc if there is no room.
    void fill(std::string_view text);
    /// The editor takes the document, with Scintilla's default settings.
    void showIn(QsciScintillaBase& editor);

private:
    std::unique_ptr<ILoader, void (*)(ILoader*)> loader_;
};

} // namespace st26
