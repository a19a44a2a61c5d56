#pragma once

#include "core/genetics/translation.h"
#include "core/location/layout.h"
#include <map>

namespace st26 {

/// How a sequence falls into rows of blocks of ten, and what is shown with each row. The grouping is display only.
class ResidueRows {
public:
    static constexpr int blockSize = 10;

    struct Row {
        /// A byte for each column.
        std::string text;
        /// For each column, the index of the narrowest feature there, or -1.
        std::vector<int> features;
        /// Under each of the first few CDS features, its amino acids.
        std::vector<std::string> translations;
    };

    /// `current` is a feature that is shown in front of the others.
    ResidueRows(const Sequence& sequence, const std::vector<PlacedFeature>& placed, int current, int perRow);

    /// There is always a row for the caret after the last residue.
    Position count() const { return sequence_.residues.size() / perRow_ + 1; }
    /// In lines of text.
    int heightOf(Position row) const { return 1 + static_cast<int>(codingIn(row).size()); }
    Row row(Position row);

    static int columnOf(Position inRow) { return static_cast<int>(inRow + inRow / blockSize); }
    static Position offsetAt(int column) { return column - column / (blockSize + 1); }

private:
    Span spanOf(Position row) const
    {
        return {row * perRow_, std::min((row + 1) * perRow_, sequence_.residues.size())};
    }
    std::vector<const PlacedFeature*> featuresIn(Position row) const;
    std::vector<const PlacedFeature*> codingIn(Position row) const;
    std::string translationOf(const PlacedFeature& cds, Span span);

    const Sequence& sequence_;
    const std::vector<PlacedFeature>& placed_;
    int current_;
    int perRow_;
    /// The features around the last row asked for. A genome has too many to go through for each row.
    mutable Span around_;
    mutable std::vector<const PlacedFeature*> near_;
    std::map<int, std::pair<std::optional<CodingRegion>, std::string>> proteins_;
};

} // namespace st26
