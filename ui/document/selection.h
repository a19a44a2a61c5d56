#pragma once

#include "core/location/layout.h"
#include "ui/document/document.h"

namespace st26 {

/// What is selected in a document, shared by every view of it. It follows its sequence through edits.
class Selection : public QObject {
    Q_OBJECT

public:
    explicit Selection(Document& document);

    /// Indexes are -1 for nothing.
    int sequence() const { return sequence_; }
    int feature() const { return feature_; }
    Address featureAddress() const { return {Part::Feature, sequence_, feature_}; }
    /// Null for nothing.
    const Sequence* sequenceNode() const;
    const Feature* featureNode() const;
    /// Empty for a caret.
    Span residues() const { return {std::min(anchor_, caret_), std::max(anchor_, caret_)}; }
    Position anchor() const { return anchor_; }
    Position caret() const { return caret_; }
    /// Where the features of the sequence lie.
    const std::vector<PlacedFeature>& placed() const;

    void setSequence(int index);
    /// Also selects its residues, unless it covers the whole sequence or `withResidues` is false.
    void setFeature(int index, bool withResidues = true);
    void setResidues(Position anchor, Position caret);

signals:
    /// Another sequence is selected. The feature and the residues have changed with it.
    void sequenceChanged();
    /// After sequenceChanged, and after any edit of the selected sequence.
    void contentChanged();
    void featureChanged();
    void residuesChanged();

private:
    std::optional<Span> featureExtent() const;
    void follow(const Edit* edit);

    const Document& document_;
    int sequence_ = -1;
    int feature_ = -1;
    Entry entry_;
    Position anchor_ = 0;
    Position caret_ = 0;
    mutable std::optional<std::vector<PlacedFeature>> placed_;
};

} // namespace st26
