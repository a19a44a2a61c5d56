#include "core/office/word_numbering.h"
#include "core/office/package.h"

namespace st26 {

namespace {

QString romanOf(std::int64_t number)
{
    constexpr auto numerals = std::to_array<std::pair<int, const char*>>({{1000, "m"},
                                                                          {900, "cm"},
                                                                          {500, "d"},
                                                                          {400, "cd"},
                                                                          {100, "c"},
                                                                          {90, "xc"},
                                                                          {50, "l"},
                                                                          {40, "xl"},
                                                                          {10, "x"},
                                                                          {9, "ix"},
                                                                          {5, "v"},
                                                                          {4, "iv"},
                                                                          {1, "i"}});
    QString text;
    for (const auto& [value, numeral] : numerals) {
        for (; number >= value; number -= value)
            text += numeral;
    }
    return text;
}

QString formatted(std::int64_t number, const QString& format)
{
    if (format == "none" || format == "bullet")
        return {};
    if (number > 0 && number < 4000 && (format.endsWith("Roman") || format.endsWith("Letter"))) {
        const QString text = format.endsWith("Roman")
                                 ? romanOf(number)
                                 : QString((number - 1) / 26 + 1, QChar(static_cast<int>('a' + (number - 1) % 26)));
        return format.startsWith("upper") ? text.toUpper() : text;
    }
    // A custom format gives examples: "0001, 0002, 0003, ...".
    const qsizetype digits = format == "decimalZero" ? 2 : format.startsWith('0') ? format.indexOf(',') : 0;
    return QString::number(number).rightJustified(std::min<qsizetype>(digits, 12), '0');
}

} // namespace

void WordNumbering::readLevel(const QDomElement& element, List& list)
{
    const int index = attributeOf(element, u"ilvl").toInt();
    if (element.isNull() || index < 0 || index >= depth)
        return;
    const QDomElement custom = childOf(childOf(childOf(element, u"AlternateContent"), u"Choice"), u"numFmt");
    const QDomElement format = custom.isNull() ? childOf(element, u"numFmt") : custom;
    const QDomElement restart = childOf(element, u"lvlRestart");
    list.levels[index] = {attributeOf(childOf(element, u"start")).toInt(),
                          attributeOf(format, attributeOf(format) == "custom" ? u"format" : u"val"),
                          attributeOf(childOf(element, u"lvlText")).left(200),
                          attributeOf(childOf(element, u"pStyle")),
                          restart.isNull() ? depth : attributeOf(restart).toInt(),
                          !childOf(element, u"isLgl").isNull()};
}

WordNumbering::WordNumbering(const QDomElement& numbering, const WordStyles& styles)
{
    std::map<int, List> definitions;
    std::map<int, int> borrowed;
    for (const QDomElement& element : childrenOf(numbering, u"abstractNum")) {
        const int id = attributeOf(element, u"abstractNumId").toInt();
        List& list = definitions[id] = {id};
        for (const QDomElement& level : childrenOf(element, u"lvl"))
            readLevel(level, list);
        if (const QString style = attributeOf(childOf(element, u"numStyleLink")); !style.isEmpty())
            borrowed[id] = styles[style].numbering.list.value_or(0);
    }
    std::map<int, int> definitionOf;
    const std::vector<QDomElement> lists = childrenOf(numbering, u"num");
    for (const QDomElement& element : lists)
        definitionOf[attributeOf(element, u"numId").toInt()] = attributeOf(childOf(element, u"abstractNumId")).toInt();
    for (const QDomElement& element : lists) {
        const int id = attributeOf(element, u"numId").toInt();
        const int own = definitionOf[id];
        List& list = lists_[id] = definitions[borrowed.contains(own) ? definitionOf[borrowed[own]] : own];
        for (const QDomElement& change : childrenOf(element, u"lvlOverride")) {
            readLevel(childOf(change, u"lvl"), list);
            const QDomElement start = childOf(change, u"startOverride");
            if (const int index = attributeOf(change, u"ilvl").toInt();
                !start.isNull() && index >= 0 && index < depth) {
                list.levels[index].start = attributeOf(start).toInt();
                list.levels[index].startsAnew = true;
            }
        }
    }
}

QString WordNumbering::next(const ListLevel& place, const QString& style)
{
    const auto known = lists_.find(place.list.value_or(0));
    if (place.list.value_or(0) == 0 || known == lists_.end())
        return {};
    auto& levels = known->second.levels;
    const auto styled = std::ranges::find(levels, style, &Level::style);
    const int index = std::clamp(
        place.level.value_or(style.isEmpty() || styled == levels.end() ? 0 : static_cast<int>(styled - levels.begin())),
        0, depth - 1);
    auto& counts = counts_[known->second.definition];
    Level& level = levels[index];
    counts[index] = std::exchange(level.startsAnew, false) || !counts[index] ? level.start : *counts[index] + 1;
    QString label = level.format == "bullet" ? QString() : level.text;
    for (int other = 0; other < depth; ++other) {
        if (other < index && !counts[other])
            counts[other] = levels[other].start;
        else if (other > index && index < levels[other].restartsAfter)
            counts[other].reset();
        if (other <= index)
            label.replace('%' + QString::number(other + 1),
                          formatted(*counts[other], level.legal ? "decimal" : levels[other].format));
    }
    return label;
}

} // namespace st26
