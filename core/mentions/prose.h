#pragma once

#include "core/mentions/mention.h"
#include "core/notation/finder.h"

namespace st26 {

/// Paragraphs or cells that follow each other, read as one text: a sequence or its citation may go on in the next.
class Prose {
public:
    /// The content must outlive it.
    explicit Prose(const Content& content) : content_(&content) {}

    /// `lead` is put before it, such as the heading that makes a number a citation.
    void add(Spot spot, const QString& lead = {});
    /// For something that is read elsewhere, and over which nothing goes on.
    void interrupt();
    qsizetype size() const { return text_.size(); }

    Mentions find(const SequenceFinder& finder, bool thousands) const;

private:
    struct Piece {
        qsizetype at;
        Spot spot;
    };

    QString separatorBefore(Spot spot) const;
    std::vector<Piece>::const_iterator pieceAt(Position at) const;
    Passage passageOf(Span at) const;
    Mention mentionOf(const Written& run) const;

    const Content* content_;
    QString text_;
    std::vector<Piece> pieces_;
};

/// The remark for residues that stand on several lines, if they do.
void remarkOnLines(Mention& mention);

} // namespace st26
