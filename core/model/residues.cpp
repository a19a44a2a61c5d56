#include "core/model/residues.h"

namespace st26 {
namespace {

/// Pieces of equal size, so that repeated insertions leave no crumbs.
void appendPieces(std::vector<Text>& pieces, std::string_view text)
{
    for (std::size_t count = (text.size() + Residues::pieceSize - 1) / Residues::pieceSize; count > 0; --count) {
        const std::size_t size = text.size() / count;
        pieces.emplace_back(text.substr(0, size));
        text.remove_prefix(size);
    }
}

} // namespace

Residues::Residues(std::string_view text)
{
    if (text.size() <= pieceSize) {
        whole_ = text;
        return;
    }
    std::vector<Text> pieces;
    appendPieces(pieces, text);
    *this = Residues(std::move(pieces));
}

Residues::Residues(std::vector<Text> pieces)
{
    std::erase_if(pieces, [](const Text& piece) { return piece.view().empty(); });
    Rope rope{std::move(pieces), {}};
    Position end = 0;
    for (const Text& piece : rope.pieces)
        rope.ends.push_back(end += std::ssize(piece.view()));
    if (end > static_cast<Position>(pieceSize)) {
        rope_ = std::make_shared<const Rope>(std::move(rope));
        return;
    }
    std::string whole;
    for (const Text& piece : rope.pieces)
        whole += piece.view();
    whole_ = whole;
}

std::size_t Residues::pieceAt(Position offset) const
{
    const auto index = static_cast<std::size_t>(std::ranges::upper_bound(rope_->ends, offset) - rope_->ends.begin());
    return std::min(index, rope_->ends.size() - 1);
}

char Residues::at(Position offset) const
{
    char residue = '\0';
    forEachPiece({offset, offset + 1}, [&](std::string_view piece) { residue = piece.front(); });
    return residue;
}

std::string Residues::slice(Span span) const
{
    std::string text;
    text.reserve(std::clamp<Position>(span.size(), 0, size()));
    forEachPiece(span, [&](std::string_view piece) { text += piece; });
    return text;
}

Residues Residues::replaced(Span span, std::string_view text) const
{
    if (!rope_)
        return whole_.str().replace(span.begin, span.size(), text);
    const std::size_t first = pieceAt(span.begin);
    const std::size_t last = pieceAt(span.end);
    const auto begin = rope_->pieces.begin();
    std::vector<Text> pieces(begin, begin + static_cast<std::ptrdiff_t>(first));
    appendPieces(pieces, slice({startOf(first), span.begin}).append(text) + slice({span.end, rope_->ends[last]}));
    pieces.insert(pieces.end(), begin + static_cast<std::ptrdiff_t>(last) + 1, rope_->pieces.end());
    return Residues(std::move(pieces));
}

bool Residues::matchesAt(Position offset, std::string_view text) const
{
    bool same = true;
    forEachPiece({offset, offset + std::ssize(text)}, [&](std::string_view piece) {
        same = same && (piece.data() == text.data() || text.starts_with(piece));
        text.remove_prefix(piece.size());
    });
    return same;
}

bool Residues::equals(std::string_view text) const
{
    return size() == std::ssize(text) && matchesAt(0, text);
}

bool Residues::operator==(const Residues& other) const
{
    if (rope_ == other.rope_)
        return whole_ == other.whole_;
    bool same = size() == other.size();
    Position offset = 0;
    forEachPiece([&](std::string_view piece) {
        same = same && other.matchesAt(offset, piece);
        offset += std::ssize(piece);
    });
    return same;
}

} // namespace st26
