#include "core/rules/text_repairs.h"

#include "core/base/strings.h"
#include "core/rules/rule.h"

#include <QString>

namespace st26 {

std::vector<LoggedChange> changesOf(const Malformation& malformation, std::string_view source)
{
    constexpr std::size_t context = 40;
    std::vector<LoggedChange> log;
    if (!malformation.repair)
        return log;
    const std::string_view rule = Findings(malformation).all().front()->rule->id;
    const auto add = [&](std::int64_t line, std::string_view before, std::string_view after) {
        // The text before may not be UTF-8.
        log.push_back({rule,
                       Grade::Review,
                       {{}, Message::tr("Line %1").with(line), toQString(trim(before)).toStdString(), trim(after)}});
    };
    if (malformation.kind == Malformation::Kind::Encoding) {
        const std::string repaired = malformation.repair->appliedTo(source);
        const auto before = split(source, '\n');
        const auto after = split(repaired, '\n');
        for (std::size_t i = 0; i < std::min(before.size(), after.size()); ++i) {
            if (before[i] != after[i])
                add(static_cast<std::int64_t>(i + 1), before[i], after[i]);
        }
        return log;
    }
    std::int64_t line = 1;
    std::size_t counted = 0;
    for (const TextPatch& patch : malformation.repair->patches) {
        line += std::ranges::count(source.substr(counted, patch.offset - counted), '\n');
        counted = patch.offset;
        std::string_view left = source.substr(0, patch.offset).substr(patch.offset - std::min(patch.offset, context));
        std::string_view right = source.substr(patch.offset + patch.length, context);
        left.remove_prefix(left.rfind('\n') + 1);
        right = right.substr(0, right.find('\n'));
        add(line, std::string(left).append(source.substr(patch.offset, patch.length)).append(right),
            toQString(std::string(left).append(patch.replacement).append(right)).toStdString());
    }
    return log;
}

ReadResult repairText(ReadResult read, const FixFilter& filter, std::vector<LoggedChange>& log)
{
    // Each repair mends all faults of its kind that it can see, so few rounds are needed.
    for (int round = 0; round < 200 && read.malformation && read.malformation->repair; ++round) {
        if (!filter(*Findings(*read.malformation).all().front()))
            break;
        std::ranges::move(changesOf(*read.malformation, read.source), std::back_inserter(log));
        read = readListing(read.malformation->repair->appliedTo(read.source));
    }
    return read;
}

} // namespace st26
