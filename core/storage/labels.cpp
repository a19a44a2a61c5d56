#include "core/storage/labels.h"

#include "core/base/strings.h"
#include "core/io/decoding.h"
#include "core/io/files.h"

#include <QDir>
#include <QFile>
#include <set>

namespace st26 {
namespace {

constexpr std::string_view signature = "ST26 Editor labels ";
constexpr std::string_view version = "1";

/// FNV-1a of the letters, in lower case and with t for u, so that correcting their form keeps the labels.
std::string checkOf(const Sequence& sequence)
{
    std::uint64_t hash = 0xCBF29CE484222325U;
    sequence.residues.forEachPiece([&](std::string_view piece) {
        for (const char c : piece) {
            if (isLetter(c))
                hash = (hash ^ static_cast<unsigned char>(toLower(c) == 'u' ? 't' : toLower(c))) * 0x100000001B3U;
        }
    });
    return QByteArray::number(static_cast<qulonglong>(hash), 16).toStdString();
}

/// Adds the labels that `text` lacks to one file of old ones, which can be renamed back.
void keepLostLabels(const QString& path, const std::string& text)
{
    const QString aside = path + ".old";
    std::string kept = QFile::exists(aside) ? readFile(aside) : "";
    const auto labelOf = [](std::string_view line) { return trim(line.substr(line.rfind('\t') + 1)); };
    std::set<std::string, std::less<>> known;
    for (const std::string_view line : split(text, '\n'))
        known.emplace(labelOf(line));
    for (const std::string_view line : split(kept, '\n'))
        known.emplace(trim(line));
    const std::string old = readFile(path);
    const auto lines = split(old, '\n');
    const auto lost = [&](std::string_view line) {
        return !known.contains(trim(line)) && !known.contains(labelOf(line));
    };
    if (std::ranges::none_of(lines, lost))
        return;
    if (kept.empty())
        return replaceFile(aside, old);
    for (const std::string_view line : lines)
        kept += lost(line) ? (kept.ends_with('\n') ? "" : "\n") + std::string(line) + '\n' : "";
    replaceFile(aside, kept);
}

} // namespace

QString labelsPathOf(const QString& listingPath)
{
    return listingPath + ".labels";
}

std::string labelsText(const Listing& listing)
{
    std::string rows;
    for (int i = 0; i < listing.size(); ++i) {
        if (const Entry& entry = listing.entries[i]; !entry.label.blank())
            rows +=
                std::to_string(i + 1) + '\t' + checkOf(*entry.sequence) + '\t' + simplified(entry.label.view()) + '\n';
    }
    return rows.empty() ? "" : std::string(signature).append(version).append("\n").append(rows);
}

Message applyLabels(Listing& listing, std::string_view text)
{
    std::string normal(text);
    normaliseLineEnds(normal);
    const auto lines = split(normal, '\n');
    if (!lines.front().starts_with(signature))
        return Message::tr("It is not a label file, and is not used.");
    if (trim(lines.front().substr(signature.size())) != version)
        return Message::tr("It was written by a later version of ST26 Editor, and is not used.");
    std::vector<std::pair<int, Entry>> changes;
    std::int64_t unused = 0;
    Message first;
    for (std::size_t i = 1; i < lines.size(); ++i) {
        const auto cells = split(trim(lines[i]), '\t');
        if (trim(lines[i]).empty())
            continue;
        const std::int64_t position = parseCount(cells.front()).value_or(0);
        const int index = static_cast<int>(std::min<std::int64_t>(position - 1, listing.size()));
        const bool damaged = cells.size() != 3 || position <= (changes.empty() ? 0 : changes.back().first + 1);
        if (!damaged && index < listing.size() && cells[1] == checkOf(listing.sequence(index)))
            changes.emplace_back(index, listing.entries[index]).second.label = cells[2];
        else if (unused++ == 0)
            first = damaged ? Message::tr("Line %1 is damaged.").with(i + 1)
                            : Message::tr("Sequence %1 is no longer the one labelled \"%2\".")
                                  .with(position, excerpt(cells[2]));
    }
    listing.entries.assign(changes);
    return unused == 0
               ? Message()
               : Message::tr("%1 %2", "two sentences").with(Message::tr("Labels not used: %1.").with(unused), first);
}

Message loadLabels(Listing& listing, const QString& listingPath)
{
    const QString path = labelsPathOf(listingPath);
    if (!QFile::exists(path))
        return {};
    try {
        const Message problem = applyLabels(listing, decode(readFile(path)).text);
        return problem.empty()
                   ? problem
                   : Message::tr("%1: %2", "file and message").with(QDir::toNativeSeparators(path), problem);
    } catch (const Failure& failure) {
        return failure.message();
    }
}

void saveLabels(const Listing& listing, const QString& listingPath, bool keepOld)
{
    const QString path = labelsPathOf(listingPath);
    const std::string text = labelsText(listing);
    if (keepOld && QFile::exists(path))
        keepLostLabels(path, text);
    if (!text.empty())
        replaceFile(path, text);
    else
        QFile::remove(path);
}

} // namespace st26
