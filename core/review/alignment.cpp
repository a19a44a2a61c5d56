#include "core/review/alignment.h"

#include <edlib.h>
#include <span>

namespace st26 {

namespace {

/// Stretches up to this long are aligned exactly.
constexpr std::size_t exactSize = 30'000;

void add(std::vector<Substitution>& all, const Substitution& next)
{
    if (!all.empty() && all.back().before.end == next.before.begin && all.back().after.end == next.after.begin)
        all.back() = {{all.back().before.begin, next.before.end}, {all.back().after.begin, next.after.end}};
    else if (!next.before.empty() || !next.after.empty())
        all.push_back(next);
}

/// `a` and `b` start at these offsets of their sequences.
void align(std::string_view a, std::string_view b, Position atA, Position atB, std::vector<Substitution>& all)
{
    while (!a.empty() && !b.empty() && a.back() == b.back()) {
        a.remove_suffix(1);
        b.remove_suffix(1);
    }
    const Substitution whole{{atA, atA + std::ssize(a)}, {atB, atB + std::ssize(b)}};
    if (a.empty() || b.empty() || std::max(a.size(), b.size()) > 4 * exactSize)
        return add(all, whole);
    const EdlibAlignResult result =
        edlibAlign(b.data(), static_cast<int>(b.size()), a.data(), static_cast<int>(a.size()),
                   edlibNewAlignConfig(-1, EDLIB_MODE_NW, EDLIB_TASK_PATH, nullptr, 0));
    // Unrelated stretches agree here and there by chance, which is not worth listing.
    if (result.status != EDLIB_STATUS_OK ||
        (result.editDistance > 10 && result.editDistance * 5 > 2 * std::max(std::ssize(a), std::ssize(b)))) {
        add(all, whole);
    } else {
        for (const unsigned char step : std::span(result.alignment, result.alignmentLength)) {
            const Substitution one{{atA, atA + (step == EDLIB_EDOP_INSERT ? 0 : 1)},
                                   {atB, atB + (step == EDLIB_EDOP_DELETE ? 0 : 1)}};
            if (step != EDLIB_EDOP_MATCH)
                add(all, one);
            atA = one.before.end;
            atB = one.after.end;
        }
    }
    edlibFreeAlignResult(result);
}

/// The nearest offsets at which both go on alike; their sizes if there are none.
std::pair<std::size_t, std::size_t> nextAnchor(std::string_view a, std::string_view b)
{
    constexpr std::size_t anchor = 48;
    for (std::size_t window = 256; window < 4 * std::max(a.size(), b.size()); window *= 4) {
        for (std::size_t at = window / 8; at <= window && at + anchor <= a.size(); at += window / 8) {
            if (at + anchor <= b.size() && a.substr(at, anchor) == b.substr(at, anchor))
                return {at, at};
            if (const std::size_t found = b.substr(0, 2 * window).find(a.substr(at, anchor));
                found != std::string_view::npos)
                return {at, found};
        }
    }
    return {a.size(), b.size()};
}

} // namespace

std::vector<Substitution> substitutionsBetween(std::string_view before, std::string_view after)
{
    std::vector<Substitution> all;
    std::string_view a = before;
    std::string_view b = after;
    while (!a.empty() || !b.empty()) {
        const auto same = std::ranges::mismatch(a, b).in1 - a.begin();
        a.remove_prefix(same);
        b.remove_prefix(same);
        const auto [endA, endB] =
            std::max(a.size(), b.size()) <= exactSize ? std::pair(a.size(), b.size()) : nextAnchor(a, b);
        align(a.substr(0, endA), b.substr(0, endB), std::ssize(before) - std::ssize(a),
              std::ssize(after) - std::ssize(b), all);
        a.remove_prefix(endA);
        b.remove_prefix(endB);
    }
    return all;
}

bool resemble(std::string_view a, std::string_view b, double share)
{
    auto allowed = static_cast<Position>(share * static_cast<double>(std::max(a.size(), b.size())));
    if (std::abs(std::ssize(a) - std::ssize(b)) > allowed)
        return false;
    for (const Substitution& change : substitutionsBetween(a, b))
        allowed -= std::max(change.before.size(), change.after.size());
    return allowed >= 0;
}

} // namespace st26
