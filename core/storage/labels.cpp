#include "core/storage/labels.h"

#include "core/base/strings.h"
#include "core/io/decoding.h"
#include "core/io/files.h"

#include <QDir>
#include <QFile>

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
        return Message::tr("it is not a label file");
    if (trim(lines.front().substr(signature.size())) != version)
        return Message::tr("it was written by a later version of ST26 Editor");
    std::vector<std::pair<int, Entry>> changes;
    for (std::size_t i = 1; i < lines.size(); ++i) {
        const auto cells = split(trim(lines[i]), '\t');
        if (trim(lines[i]).empty())
            continue;
        const std::int64_t position = parseCount(cells.front()).value_or(0);
        if (cells.size() != 3 || position <= (changes.empty() ? 0 : changes.back().first + 1))
            return Message::tr("its line %1 is damaged").with(i + 1);
        const int index = static_cast<int>(std::min<std::int64_t>(position - 1, listing.size()));
        if (index == listing.size() || cells[1] != checkOf(listing.sequence(index)))
            return Message::tr("sequence %1 is no longer the one labelled \"%2\"").with(position, excerpt(cells[2]));
        changes.emplace_back(index, listing.entries[index]).second.label = cells[2];
    }
    listing.entries.assign(changes);
    return {};
}

Message loadLabels(Listing& listing, const QString& listingPath)
{
    const QString path = labelsPathOf(listingPath);
    if (!QFile::exists(path))
        return {};
    try {
        const Message problem = applyLabels(listing, decode(readFile(path)).text);
        return problem.empty() ? problem
                               : Message::tr("The labels in %1 are not used, because %2.")
                                     .with(QDir::toNativeSeparators(path), problem);
    } catch (const Failure& failure) {
        return failure.message();
    }
}

void saveLabels(const Listing& listing, const QString& listingPath, bool keepOld)
{
    const QString path = labelsPathOf(listingPath);
    if (keepOld && QFile::exists(path)) {
        QString aside = path + ".old";
        while (QFile::exists(aside))
            aside += ".old";
        if (!QFile::rename(path, aside))
            throw Failure(Message::tr("The labels are not saved, because %1 cannot be moved aside.")
                              .with(QDir::toNativeSeparators(path)));
    }
    if (const std::string text = labelsText(listing); !text.empty())
        replaceFile(path, text);
    else
        QFile::remove(path);
}

} // namespace st26
