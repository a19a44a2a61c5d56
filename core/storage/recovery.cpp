#include "core/storage/recovery.h"
#include "core/xml/reader.h"
#include "core/xml/writer.h"
#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace st26 {

namespace {

constexpr int formatVersion = 1;
constexpr std::size_t mostChanges = 2000;

QString statePath(const QString& folder)
{
    return folder + "/state";
}

void writePrivately(const QString& path, const QJsonObject& facts, const std::function<void(const ByteSink&)>& produce)
{
    replaceFile(path, [&](const ByteSink& sink) {
        sink(QJsonDocument(facts).toJson(QJsonDocument::Compact).toStdString() + '\n');
        produce(sink);
    });
    // The folder already keeps others out.
    QFile::setPermissions(path, QFile::ReadOwner | QFile::WriteOwner);
}

void writeWithLabels(const QString& path, QJsonObject facts, const Listing& listing, const Progress& progress)
{
    QJsonArray labels;
    for (int i = 0; i < listing.size(); ++i)
        labels.append(listing.entries[i].label.toQString());
    facts["labels"] = labels;
    writePrivately(path, facts, [&](const ByteSink& sink) { writeListing(listing, sink, progress); });
}

Failure damaged(const QString& path)
{
    return Failure(Message::tr("The recovery data in %1 is damaged, or from a later version.").with(path));
}

QJsonObject readFacts(QFile& file)
{
    openForReading(file);
    QJsonObject facts = QJsonDocument::fromJson(file.readLine()).object();
    if (facts["version"] != formatVersion)
        throw damaged(file.fileName());
    return facts;
}

Listing readWithLabels(QFile& file, const QJsonObject& facts, const Progress& progress)
{
    ReadResult read = readListing(readRest(file), progress);
    const QJsonArray labels = facts["labels"].toArray();
    if (read.malformation || labels.size() != read.listing.size())
        throw damaged(file.fileName());
    std::vector<Entry> entries = read.listing.entries.slice(0, read.listing.size());
    for (int i = 0; i < labels.size(); ++i) {
        if (!labels[i].toString().isEmpty())
            entries[i].label = labels[i].toString().toStdString();
    }
    return {read.listing.header, SharedVector<Entry>(std::move(entries))};
}

} // namespace

QString RecoveryWriter::basePath() const
{
    return folder_ + "/base-" + QString::number(serial_);
}

void RecoveryWriter::write(const UnsavedWork& work, const Progress& progress)
{
    QDir().mkpath(folder_);
    QFile::setPermissions(folder_, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    QJsonObject facts{{"version", formatVersion},
                      {"path", work.path},
                      {"size", static_cast<qint64>(work.digest.size)},
                      {"sha256", toQString(work.digest.sha256)}};
    if (work.text)
        return writePrivately(statePath(folder_), facts, [&](const ByteSink& sink) { sink(*work.text); });

    std::vector<int> changed = base_ ? base_->entries.differences(work.listing.entries) : std::vector<int>();
    for (int i = base_ ? base_->size() : work.listing.size(); i < work.listing.size(); ++i)
        changed.push_back(i);
    if (!base_ || changed.size() > mostChanges) {
        base_.reset();
        changed.clear();
        // The base that the present state refers to, perhaps from before a crash, stays until that is replaced.
        do
            ++serial_;
        while (QFile::exists(basePath()));
        writeWithLabels(basePath(), {{"version", formatVersion}}, work.listing, progress);
        base_ = work.listing;
    }
    QJsonArray positions;
    std::vector<Entry> entries;
    for (const int position : changed) {
        positions.append(position);
        entries.push_back(work.listing.entries[position]);
    }
    facts["base"] = serial_;
    facts["count"] = work.listing.size();
    facts["positions"] = positions;
    writeWithLabels(statePath(folder_), facts, {work.listing.header, SharedVector<Entry>(std::move(entries))},
                    progress);
    for (const QFileInfo& file : QDir(folder_).entryInfoList({"base-*"})) {
        if (file != QFileInfo(basePath()))
            QFile::remove(file.filePath());
    }
}

void RecoveryWriter::discard()
{
    base_.reset();
    QFile::remove(statePath(folder_));
    QDir(folder_).removeRecursively();
}

bool holdsRecovery(const QString& folder)
{
    return QFile::exists(statePath(folder));
}

QString recoveredPathOf(const QString& folder)
{
    QFile file(statePath(folder));
    return readFacts(file)["path"].toString();
}

UnsavedWork readRecovery(const QString& folder, const Progress& progress)
{
    QFile file(statePath(folder));
    const QJsonObject facts = readFacts(file);
    UnsavedWork work{facts["path"].toString(), {facts["size"].toInteger(), facts["sha256"].toString().toStdString()}};
    if (!facts.contains("base")) {
        work.text = std::make_shared<const std::string>(readRest(file));
        return work;
    }
    const Listing changes = readWithLabels(file, facts, {});
    QFile baseFile(folder + "/base-" + QString::number(facts["base"].toInt()));
    const Listing base = readWithLabels(baseFile, readFacts(baseFile), progress);
    const QJsonArray positions = facts["positions"].toArray();
    const int count = facts["count"].toInt(-1);
    std::vector<Entry> entries = base.entries.slice(0, std::clamp(count, 0, base.size()));
    for (int i = 0; i < std::min<qsizetype>(positions.size(), changes.size()); ++i) {
        const int position = positions[i].toInt(-1);
        if (position < 0 || position > std::ssize(entries))
            throw damaged(folder);
        entries.resize(std::max<std::size_t>(entries.size(), position + 1));
        entries[position] = changes.entries[i];
    }
    if (positions.size() != changes.size() || std::ssize(entries) != count)
        throw damaged(folder);
    work.listing = {changes.header, SharedVector<Entry>(std::move(entries))};
    return work;
}

} // namespace st26
