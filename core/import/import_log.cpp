#include "core/import/import_log.h"
#include "core/base/strings.h"
#include <QHash>
#include <numeric>

namespace st26 {

QString nameOfRecord(const Imported& source, int record)
{
    if (record < 0)
        return {};
    const Record& known = source.records[record];
    const QString name = known.number > 0       ? Message::tr("SEQ ID NO %1").text(known.number)
                         : !known.label.blank() ? toQString(excerpt(known.label.view(), 40))
                                                : QString();
    if (source.format != Imported::Format::Draft)
        return name.isEmpty() ? Message::tr("record %1").text(record + 1) : name;
    return name.isEmpty() ? known.place.words().toString()
                          : Message::tr("%1 in %2", "sequence and place").text(name, known.place.words());
}

std::vector<Event> eventsOf(const Imported& source)
{
    std::vector<int> order(source.log.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](int index) { return source.log[index].line; });
    std::vector<Event> events;
    std::unordered_map<std::string, std::size_t> known;
    for (const int index : order) {
        const ImportNote& note = source.log[index];
        const auto [event, added] = known.try_emplace(
            static_cast<char>(note.kind) + (note.topic.empty() ? note.message.identity() : note.topic), events.size());
        (added ? events.emplace_back() : events[event->second]).push_back(index);
    }
    return events;
}

QString wordsOf(const Imported& source, const Event& event)
{
    const ImportNote& first = source.log[event[0]];
    if (event.size() == 1)
        return first.message.toString();
    const std::size_t most = first.kind >= NoteKind::LeftOut && first.record >= 0 ? event.size() : 4;
    QStringList others;
    for (std::size_t i = 1; i < std::min(event.size(), most); ++i) {
        const ImportNote& note = source.log[event[i]];
        others << (note.record >= 0 ? nameOfRecord(source, note.record) : QString::number(note.line));
    }
    const QString list = others.join(", ") + (event.size() > most ? ", …" : "");
    const Message more =
        first.record < 0 ? Message::tr("This occurs %n time(s) in all.", nullptr, std::ssize(event))
                         : Message::tr("So too for %n other record(s): %1", nullptr, std::ssize(event) - 1).with(list);
    return Message::tr("%1 %2", "two sentences").text(first.message, more);
}

void writeImportLog(const Imported& source, const ByteSink& sink)
{
    std::string text;
    for (const Event& event : eventsOf(source)) {
        const ImportNote& note = source.log[event[0]];
        text += (source.name + (note.line > 0 ? ':' + QString::number(note.line) : "") + ": " +
                 labelOf(note.kind).toString() + ": " +
                 (note.record < 0 ? "" : nameOfRecord(source, note.record) + ": ") + wordsOf(source, event) + '\n')
                    .toStdString();
        if (text.size() > 1 << 16)
            sink(std::exchange(text, {}));
    }
    sink(text);
}

Tally::Tally(std::span<const Imported> sources)
{
    using Fate = Record::Fate;
    for (const Imported& source : sources) {
        std::vector<bool> hasAssumed(source.records.size());
        std::vector<bool> hasFlaw(source.records.size());
        for (const ImportNote& note : source.log) {
            if (note.record >= 0 && (note.kind == NoteKind::Assumed || note.kind == NoteKind::Damaged))
                (note.kind == NoteKind::Assumed ? hasAssumed : hasFlaw)[note.record] = true;
        }
        unread += source.passedOver;
        for (std::size_t index = 0; index < source.records.size(); ++index) {
            const Record& record = source.records[index];
            ++(record.sequence ? read : unread);
            added += record.fate == Fate::Added ? 1 : 0;
            merged += record.fate == Fate::Merged ? 1 : 0;
            tooShort += record.fate == Fate::Short ? 1 : 0;
            unpicked += record.fate == Fate::Unpicked ? 1 : 0;
            assumed += record.sequence && hasAssumed[index] ? 1 : 0;
            flawed += record.given > 0 && hasFlaw[index] ? 1 : 0;
            numbersLost += record.sequence && record.losesNumber() && source.format != Imported::Format::St26 ? 1 : 0;
        }
    }
}

Message Tally::words() const
{
    return Message::tr(
               "Records read: %1 (listed: %2, repeats: %3, too short: %4). With something assumed: %5. Not read: %6. "
               "Stated numbers not kept: %7.")
        .with(read, added, merged, tooShort, assumed, unread, numbersLost);
}

} // namespace st26
