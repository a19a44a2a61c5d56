#include "ui/support/words.h"
#include "core/report/html.h"
#include <QAction>
#include <QRegularExpression>
#include <algorithm>

namespace st26 {

QString plainTip(const QString& text)
{
    constexpr qsizetype longest = 1500;
    return text.isEmpty() ? text
                          : "<qt>" + html::text(text.size() > longest ? text.left(longest) + "…" : text) + "</qt>";
}

QString plainCaption(QString text)
{
    return text.replace('&', "&&");
}

QString linesOf(std::span<const Message> messages, std::size_t most)
{
    QStringList lines;
    for (const Message& message : messages.first(std::min(most, messages.size())))
        lines << message.toString();
    if (messages.size() > most)
        lines << Message::tr("…and %n more.", nullptr, static_cast<std::int64_t>(messages.size() - most)).text();
    return lines.join('\n');
}

void setCaption(QAction* action, const QString& text)
{
    static const QRegularExpression letter(R"(\(&\w\))");
    action->setText(text);
    if (text.contains(letter))
        action->setIconText(QString(text).remove(letter));
}

} // namespace st26
