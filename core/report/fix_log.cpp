#include "core/report/fix_log.h"

#include "core/base/strings.h"

#include <QString>

namespace st26 {

Message labelOf(Grade grade)
{
    return grade == Grade::Safe ? Message::tr("safe") : Message::tr("review");
}

void writeFixLog(std::span<const LoggedChange> log, const ByteSink& sink)
{
    const std::string none = Message::tr("(nothing)").toString().toStdString();
    const std::string before = "  " + Message::tr("before:").toString().toStdString() + ' ';
    const std::string after = "  " + Message::tr("after:").toString().toStdString() + ' ';
    const auto shown = [&](const Text& value) {
        return value.present() ? '"' + replaced(value.view(), "\n", "\\n") + '"' : none;
    };
    for (const auto& [rule, grade, change] : log) {
        std::string entry = change.number.blank() ? "" : "SEQ ID NO " + change.number.str() + ": ";
        entry.append(change.place.toString().toStdString())
            .append(" [")
            .append(rule)
            .append(", ")
            .append(labelOf(grade).toString().toStdString())
            .append("]\n");
        sink(entry.append(before)
                 .append(shown(change.before))
                 .append("\n")
                 .append(after)
                 .append(shown(change.after))
                 .append("\n"));
    }
}

} // namespace st26
