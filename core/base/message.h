#pragma once

#include "core/base/text.h"

#include "core/base/text_finder.h"
#include <QString>
#include <concepts>
#include <exception>
#include <functional>
#include <memory>
#include <vector>

namespace st26 {

/// Words for the user, held as a source text with arguments and translated only when shown.
class Message {
public:
    Message() = default;

    /// Named and shaped like QObject::tr so that lupdate collects the text. With a `count`, the text has
    /// %n and may mark an English plural as "(s)".
    static Message tr(const char* source, const char* disambiguation = nullptr, std::int64_t count = -1);
    /// Text that has no translation, such as a value from the listing.
    static Message verbatim(std::string_view text);

    /// Supplies %1, %2… Arguments are never searched for further placeholders.
    template <class... Arguments>
    [[nodiscard]] Message with(const Arguments&... arguments) &&
    {
        arguments_.reserve(sizeof...(arguments));
        (add(arguments), ...);
        return std::move(*this);
    }

    /// The words, with these arguments, in the user's language.
    template <class... Arguments>
    QString text(const Arguments&... arguments) &&
    {
        return std::move(*this).with(arguments...).toString();
    }

    bool empty() const { return source_ == nullptr; }
    /// The English text, without its arguments.
    std::string_view source() const { return empty() ? "" : source_; }
    /// Equal for messages that say the same, and quicker than their words.
    std::string identity() const;
    QString toString() const;
    /// True if the finder's words are in the text, or in one of the arguments.
    bool mentions(const TextFinder& finder) const;

private:
    struct Argument {
        Text text;
        std::shared_ptr<const Message> nested;
    };

    void add(std::string_view text);
    void add(const QString& text);
    void add(const char* text) { add(std::string_view(text)); }
    void add(const std::string& text) { add(std::string_view(text)); }
    void add(char symbol) { add(std::string_view(&symbol, 1)); }
    void add(const Message& nested);
    template <std::integral Number>
    void add(Number number)
    {
        add(std::to_string(number));
    }

    const char* source_ = nullptr;
    const char* disambiguation_ = nullptr;
    std::int64_t count_ = -1;
    std::vector<Argument> arguments_;
};

/// Thrown when work cannot be done at all: a file that cannot be read or written, a limit that is passed.
class Failure : public std::exception {
public:
    explicit Failure(Message message) : message_(std::move(message)) {}
    const Message& message() const { return message_; }

private:
    Message message_;
};

/// Thrown by a Progress callback to abandon the work that called it.
class Cancelled : public std::exception {};

/// Told how much of some long work is done, from 0 to 1. May be empty.
using Progress = std::function<void(double)>;

/// For a stage of the work that takes it from `from` to `to`.
Progress partOf(const Progress& whole, double from, double to);

} // namespace st26
