#pragma once

#include <array>
#include <atomic>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>
#include <utility>

class QString;

namespace st26 {

/// An immutable UTF-8 value in 16 bytes: short ones inline, long ones shared between copies.
/// A default Text is *absent* (the file has no such element), which differs from empty.
class Text {
public:
    Text() noexcept { bytes_[tagIndex] = absentTag; }
    Text(std::string_view text);
    Text(const char* text) : Text(std::string_view(text)) {}
    Text(const std::string& text) : Text(std::string_view(text)) {}
    Text(const Text& other) noexcept : bytes_(other.bytes_)
    {
        if (shared())
            block()->references.fetch_add(1, std::memory_order_relaxed);
    }
    Text(Text&& other) noexcept : bytes_(other.bytes_) { other.bytes_[tagIndex] = absentTag; }
    Text& operator=(Text other) noexcept
    {
        std::swap(bytes_, other.bytes_);
        return *this;
    }
    ~Text()
    {
        if (shared())
            release();
    }

    bool present() const { return bytes_[tagIndex] != absentTag; }
    std::string_view view() const
    {
        if (shared())
            return {reinterpret_cast<const char*>(block() + 1), block()->size};
        return {bytes_.data(), present() ? static_cast<std::size_t>(bytes_[tagIndex]) : 0};
    }
    std::string str() const { return std::string(view()); }
    QString toQString() const;
    /// The value without the XML white space around it; what rules judge.
    std::string_view trimmed() const;
    bool blank() const { return trimmed().empty(); }

    bool operator==(const Text& other) const
    {
        return bytes_ == other.bytes_ || (present() == other.present() && view() == other.view());
    }

    static constexpr std::size_t inlineCapacity = 15;

private:
    struct Block {
        std::atomic<std::size_t> references;
        std::size_t size;
    };
    static constexpr std::size_t tagIndex = inlineCapacity;
    static constexpr char sharedTag = 16;
    static constexpr char absentTag = 17;

    bool shared() const { return bytes_[tagIndex] == sharedTag; }
    Block* block() const
    {
        Block* pointer = nullptr;
        std::memcpy(static_cast<void*>(&pointer), bytes_.data(), sizeof(void*));
        return pointer;
    }
    void release() noexcept;

    alignas(void*) std::array<char, inlineCapacity + 1> bytes_{};
};

constexpr bool isSpace(char c)
{
    return c == ' ' || c == '\t' || c == '\n' || c == '\r';
}

constexpr std::string_view trim(std::string_view text)
{
    while (!text.empty() && isSpace(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isSpace(text.back()))
        text.remove_suffix(1);
    return text;
}

inline std::string_view Text::trimmed() const
{
    return trim(view());
}

QString toQString(std::string_view utf8);

} // namespace st26
