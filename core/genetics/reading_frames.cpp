#include "core/genetics/reading_frames.h"
#include "core/base/strings.h"
#include "core/vocabulary/organisms.h"

namespace st26 {

std::vector<Segment> findReadingFrames(const Residues& residues, const GeneticCode& code, Position leastAminoAcids,
                                       bool anyStart, const Progress& progress)
{
    std::vector<Segment> frames;
    const Position length = residues.size();
    for (const bool reverse : {false, true}) {
        const std::string bases = reverse ? reverseComplement(residues.str()) : lowered(residues.str());
        std::array<Position, 3> starts{-1, -1, -1};
        for (Position at = 0; at + 3 <= length; ++at) {
            if (progress && at % (1 << 20) == 0)
                progress(static_cast<double>(at + (reverse ? length : 0)) / static_cast<double>(2 * length));
            const std::string_view codon = std::string_view(bases).substr(at, 3);
            Position& start = starts[at % 3];
            if (start < 0) {
                start = (anyStart ? code.isStart(codon) : codon == "atg") ? at : -1;
            } else if (code.isStop(codon)) {
                if ((at - start) / 3 >= leastAminoAcids)
                    frames.push_back({reverse ? Span{length - at - 3, length - start} : Span{start, at + 3}, reverse});
                start = -1;
            }
        }
    }
    std::ranges::stable_sort(frames, std::greater(), [](const Segment& frame) { return frame.span.size(); });
    return frames;
}

const GeneticCode* usualCodeOf(const Sequence& sequence)
{
    constexpr int plastidCode = 11;
    const std::string_view organelle = sequence.sourceValue("organelle");
    if (organelle.starts_with("plastid"))
        return findGeneticCode(plastidCode);
    const CommonOrganism* organism = findCommonOrganism(sequence.organism());
    if (!organism)
        return nullptr;
    return findGeneticCode(organelle.starts_with("mitochondrion") ? organism->mitochondrialCode
                                                                  : organism->nuclearCode);
}

} // namespace st26
