#include "core/mentions/mention.h"
#include "core/notation/parser.h"

namespace st26 {

const Cell& cellAt(const Content& content, Spot spot)
{
    const Block& block = content.blocks[spot.block];
    return spot.row < 0 ? block.paragraph : block.rows[spot.row][spot.column];
}

Outcome Mention::read() const
{
    return readWritten(written, {.heading = heading, .beside = beside, .reversed = reversed});
}

void Mentions::append(Mentions more)
{
    const auto add = [](auto& to, auto& from) {
        if (to.empty())
            to = std::move(from);
        else
            to.insert(to.end(), std::make_move_iterator(from.begin()), std::make_move_iterator(from.end()));
    };
    add(sequences, more.sequences);
    add(citations, more.citations);
    add(remarks, more.remarks);
}

void remarkOnLook(Mention& mention, const Cell& cell, Span at)
{
    if (cell.origin &&
        std::ranges::any_of(cell.origin->shifts, [&](int shift) { return shift > at.begin && shift < at.end; }))
        mention.remarks.push_back(
            {NoteKind::Assumed, Message::tr("Some of its residues are bold, italic, underlined or in colour. If that "
                                            "marks a modification, describe it in a feature.")});
}

} // namespace st26
