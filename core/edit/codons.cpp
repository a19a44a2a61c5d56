#include "core/edit/codons.h"

#include "core/base/strings.h"

namespace st26 {
namespace {

using Kind = Location::Kind;

Location complemented(Location location)
{
    return {.kind = Kind::Complement, .operands = {std::move(location)}};
}

} // namespace

Location locationOf(std::span<const Segment> segments)
{
    const bool allReverse = std::ranges::all_of(segments, &Segment::reverse);
    Location joined{.kind = Kind::Join};
    for (const Segment& segment : segments) {
        Location part{segment.span.size() == 1 ? Kind::Single : Kind::Range, segment.openBelow, segment.openAbove,
                      segment.span.begin + 1, segment.span.end};
        joined.operands.push_back(segment.reverse && !allReverse ? complemented(std::move(part)) : std::move(part));
    }
    if (allReverse)
        std::ranges::reverse(joined.operands);
    Location whole = segments.size() == 1 ? joined.operands.front() : joined;
    return allReverse ? complemented(std::move(whole)) : whole;
}

std::vector<Segment> segmentsOfBases(const CodingRegion& region, Position first, Position count)
{
    std::vector<Segment> parts;
    Position passed = -region.skip;
    for (const Segment& segment : region.segments) {
        const Position from = std::max<Position>(first - passed, 0);
        const Position to = std::min(first + count - passed, segment.span.size());
        const Span span = segment.span;
        if (from < to)
            parts.push_back(
                {segment.reverse ? Span{span.end - to, span.end - from} : Span{span.begin + from, span.begin + to},
                 segment.reverse});
        passed += span.size();
    }
    return parts;
}

std::optional<Position> codonAt(const CodingRegion& region, Position offset)
{
    Position base = -region.skip;
    std::optional<Position> found;
    for (const Segment& segment : region.segments) {
        if (!found && segment.span.begin <= offset && offset < segment.span.end)
            found = base + (segment.reverse ? segment.span.end - 1 - offset : offset - segment.span.begin);
        base += segment.span.size();
    }
    return found && *found >= 0 && *found / 3 < base / 3 ? std::optional(*found / 3) : std::nullopt;
}

Location endingWithCodon(const CodingRegion& region, Position codon)
{
    std::vector<Segment> parts = segmentsOfBases(region, -region.skip, region.skip + codon * 3 + 3);
    (parts.front().reverse ? parts.front().openAbove : parts.front().openBelow) = region.segments.front().openAtStart();
    return locationOf(parts);
}

std::optional<Location> extendedToStop(const CodingRegion& region, const Residues& residues)
{
    // The longest known coding sequences have about 110,000 bases.
    constexpr Position reach = 300'000;
    CodingRegion longer = region;
    Segment& last = longer.segments.back();
    if (last.reverse)
        last.span.begin = std::max<Position>(0, last.span.begin - reach);
    else
        last.span.end = std::min(residues.size(), last.span.end + reach);
    const std::string bases = translate(residues, longer).bases;
    for (Position codon = region.size() / 3; codon * 3 + 3 <= std::ssize(bases); ++codon) {
        if (region.code->isStop(std::string_view(bases).substr(codon * 3, 3)))
            return endingWithCodon(longer, codon);
    }
    return std::nullopt;
}

void markCodon(Draft& draft, const Address& cds, Position codon, char aminoAcid)
{
    const Feature feature = draft.feature(cds);
    const auto location =
        usableLocation(feature.location.trimmed(), false, draft.sequence(cds.sequence).residues.size());
    const auto region = location ? plainCodingRegionOf(feature, *location).region : std::nullopt;
    if (!region || codon * 3 + 3 > region->size())
        return;
    const std::string value = "(pos:" + toString(locationOf(segmentsOfBases(*region, codon * 3, 3))) +
                              ",aa:" + std::string(threeLettersOf(aminoAcid)) + ')';
    for (int q = 0; q < std::ssize(feature.qualifiers); ++q) {
        const auto old = feature.qualifiers[q].name.trimmed() == "transl_except"
                             ? parseCodonException(feature.qualifiers[q].value.view())
                             : std::nullopt;
        if (old && region->codonOf(*old) == codon) {
            draft.set(cds.qualifier(q), value);
            return;
        }
    }
    draft.insert(cds.qualifier(-1), Qualifier{"transl_except", value});
}

} // namespace st26
