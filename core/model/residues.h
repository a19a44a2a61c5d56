#pragma once

#include "core/base/text.h"

#include <algorithm>
#include <memory>
#include <vector>

namespace st26 {

/// A count of residues, or an offset from 0 among them. Locations count from 1.
using Position = std::int64_t;

/// Residues from `begin` up to, not including, `end`, as offsets from 0.
struct Span {
    Position begin = 0;
    Position end = 0;

    Position size() const { return end - begin; }
    bool empty() const { return end <= begin; }
    bool operator==(const Span&) const = default;
};

/// The content of INSDSeq_sequence, one byte a residue. A long one is a list of shared pieces, so that an
/// edit to a genome copies one piece and not the genome.
class Residues {
public:
    static constexpr std::size_t pieceSize = std::size_t{1} << 16;

    /// Absent, as for Text.
    Residues() = default;
    Residues(std::string_view text);
    Residues(const char* text) : Residues(std::string_view(text)) {}
    Residues(const std::string& text) : Residues(std::string_view(text)) {}
    explicit Residues(std::vector<Text> pieces);

    bool present() const { return rope_ || whole_.present(); }
    Position size() const { return rope_ ? rope_->ends.back() : std::ssize(whole_.view()); }
    char at(Position offset) const;
    /// The part of `span` that exists.
    std::string slice(Span span) const;
    std::string str() const { return slice({0, size()}); }
    Residues replaced(Span span, std::string_view text) const;
    /// True for "000" (¶58).
    bool marksSkipped() const { return !rope_ && whole_.trimmed() == "000"; }

    /// Calls `visit` with consecutive string views that make up `span`.
    template <class Visitor>
    void forEachPiece(Span span, const Visitor& visit) const
    {
        span = {std::max<Position>(span.begin, 0), std::min(span.end, size())};
        if (span.empty())
            return;
        if (!rope_) {
            visit(whole_.view().substr(span.begin, span.size()));
            return;
        }
        for (std::size_t i = pieceAt(span.begin); !span.empty(); ++i) {
            const auto piece = rope_->pieces[i].view().substr(span.begin - startOf(i), span.size());
            visit(piece);
            span.begin += std::ssize(piece);
        }
    }
    template <class Visitor>
    void forEachPiece(const Visitor& visit) const
    {
        forEachPiece({0, size()}, visit);
    }

    bool equals(std::string_view text) const;
    bool operator==(const Residues& other) const;

private:
    struct Rope {
        std::vector<Text> pieces;
        std::vector<Position> ends;
    };

    std::size_t pieceAt(Position offset) const;
    Position startOf(std::size_t piece) const { return piece == 0 ? 0 : rope_->ends[piece - 1]; }
    bool matchesAt(Position offset, std::string_view text) const;

    Text whole_;
    std::shared_ptr<const Rope> rope_;
};

} // namespace st26
