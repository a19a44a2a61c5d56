#pragma once

#include "core/notation/scan.h"

namespace st26 {

/// The work of scanText. scan.cpp has its tokens, letters and hyphens; brackets.cpp its brackets, numbers and counts.
class Scanner {
public:
    Scanner(const PlainText& text, const Dialect& dialect, Context::Source source, Decisions& decisions);
    Scan run() &&;

private:
    enum class Item : std::uint8_t { Nothing, Letter, Residue, Other };

    /// What a count that follows at once would repeat.
    struct Unit {
        Chain::Mark mark{};
        Span text{};
        bool placeholder = false;
    };

    struct Count {
        Position value = 0;
        Span text{};
    };

    char charAt(Position at) const { return at >= 0 && at < std::ssize(text_) ? text_[at] : '\0'; }
    std::string_view slice(Span span) const { return text_.substr(span.begin, span.size()); }
    bool inRecord() const { return source_ == Context::Source::Fasta || source_ == Context::Source::Database; }
    void fail(Fault::Kind kind, Span at);

    void readUpTo(Position end);
    bool readToken(Position end);
    bool isResidueAfterAll(const Match& match);
    void take(const Match& match, Span text);
    void readLetters(Position end);
    bool readMarkedLetter();
    void readStar();
    void refuseHere();
    /// Settles any hyphens before the next item, and checks that a residue may come here.
    void approach(Item next, Span text);
    void addLetters(std::string_view letters, Span text);

    void readNumber();
    bool readLabel(Span digits);
    void readAttachedNumber(const Count& number);
    Count digitsAt(Position at) const;
    /// 3, x3 or ×3. Its text is empty if there is none.
    Count countAt(Position at) const;
    void repeat(const Unit& unit, const Count& count);
    bool readPrefixedBrackets();
    void readBrackets();
    bool readNamed(Span inner, Span whole, bool counted);
    bool readSideGroup(Span inner, Span whole);
    bool readAlternatives(Span inner, Span whole);
    void readInside(Span whole);

    const PlainText& plain_;
    std::string_view text_;
    const Dialect& dialect_;
    Context::Source source_;
    Decisions& decisions_;
    TokenFinder finder_;
    Scan scan_;

    Position at_ = 0;
    int depth_ = 0;
    /// How many residues there are if no attached number is a count.
    Position written_ = 0;
    Item last_ = Item::Nothing;
    Unit unit_;
    Span hyphens_;
    /// The label or group that closed the far end.
    std::optional<Span> closer_;
};

} // namespace st26
