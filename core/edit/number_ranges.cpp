#include "core/edit/number_ranges.h"
#include "core/base/strings.h"
#include <QRegularExpression>
#include <Qt>
#include <numeric>

namespace st26 {

namespace {

QString withoutCue(std::string_view text)
{
    static const QRegularExpression cue(R"(SEQ\.?\s*ID\.?\s*(?:NOs?\.?)?\s*:?\s*(?=\d))",
                                        QRegularExpression::CaseInsensitiveOption);
    return toQString(text).normalized(QString::NormalizationForm_KC).remove(cue);
}

} // namespace

bool namesNumbers(std::string_view text)
{
    return withoutCue(text).toStdString().find_first_not_of("0123456789-, ") == std::string::npos;
}

std::vector<int> indexesOfRanges(const Listing& listing, std::string_view text)
{
    static const QRegularExpression dash(R"(\s*(?:\.\.|[-‐-―−~〜])\s*)");
    static const QRegularExpression separator(R"([\s,;、]+)");
    const QString plain = withoutCue(text).replace(dash, "-");
    std::vector<std::pair<std::int64_t, int>> numbers(listing.size());
    for (int i = 0; i < listing.size(); ++i)
        numbers[i] = {parseCount(listing.entries[i].number.trimmed()).value_or(-1), i};
    if (!std::ranges::is_sorted(numbers))
        std::ranges::sort(numbers);

    std::vector<int> indexes;
    for (const QString& item : plain.split(separator, Qt::SkipEmptyParts)) {
        const auto first = parseCount(item.section('-', 0, 0).toStdString());
        const auto last = item.contains('-') ? parseCount(item.section('-', 1).toStdString()) : first;
        if (!first || !last || *last < *first)
            throw Failure(Message::tr("\"%1\" is not a SEQ ID NO, or a range such as 1-200.").with(item));
        auto at = std::ranges::lower_bound(numbers, std::pair(*first, 0));
        if (at == numbers.end() || at->first > *last)
            throw Failure(Message::tr("The listing has no SEQ ID NO %1.").with(item));
        for (; at != numbers.end() && at->first <= *last; ++at)
            indexes.push_back(at->second);
    }
    std::ranges::sort(indexes);
    indexes.erase(std::ranges::unique(indexes).begin(), indexes.end());
    return indexes;
}

std::string rangesOf(const Listing& listing, const std::vector<int>& indexes)
{
    const auto number = [&](std::size_t k) { return listing.entries[indexes[k]].number.trimmed(); };
    std::string text;
    for (std::size_t first = 0, last = 0; first < indexes.size(); first = ++last) {
        while (last + 1 < indexes.size() && parseCount(number(last + 1)) == parseCount(number(last)).value_or(-2) + 1)
            ++last;
        text.append(text.empty() ? "" : ", ").append(number(first));
        if (last > first)
            text.append("-").append(number(last));
    }
    return text;
}

std::vector<int> allIndexes(const Listing& listing)
{
    std::vector<int> indexes(listing.size());
    std::iota(indexes.begin(), indexes.end(), 0);
    return indexes;
}

} // namespace st26
