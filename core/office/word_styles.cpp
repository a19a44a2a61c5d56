#include "core/office/word_styles.h"
#include "core/office/package.h"

namespace st26 {

void applyRunProperty(Look& look, QStringView name, QStringView value)
{
    if (name == u"strike" || name == u"dstrike")
        look.struck = isOn(value) || (look.struck && name == u"dstrike");
    else if (name == u"vanish")
        look.hidden = isOn(value);
    else if (name == u"del" || name == u"moveFrom")
        look.deleted = true;
    else if (name == u"caps")
        look.capitals = isOn(value);
    else if (name == u"vertAlign")
        look.setScript(value);
    else if (name == u"rFonts" && !value.isEmpty())
        look.symbolFont = value == u"Symbol";
    else if (name == u"b" || name == u"i")
        look.setEmphasis(name == u"b" ? Look::Bold : Look::Italic, {}, isOn(value));
    else if (name == u"u" || name == u"highlight")
        look.setEmphasis(name == u"u" ? Look::Underline : Look::Highlight, value, isOn(value));
    else if (name == u"color")
        look.setEmphasis(Look::Colour, value, value != u"auto" && value != u"000000");
}

void applyStyle(Look& look, const WordStyles::Style& style)
{
    for (const auto& [name, value] : style.properties)
        applyRunProperty(look, name, value);
}

ListLevel listLevelOf(const QDomElement& numbering)
{
    const auto numberOf = [&](QStringView name) {
        const QDomElement child = childOf(numbering, name);
        return child.isNull() ? std::nullopt : std::optional(attributeOf(child).toInt());
    };
    return {numberOf(u"numId"), numberOf(u"ilvl")};
}

WordStyles::WordStyles(const QDomElement& styles)
{
    constexpr std::size_t mostAncestors = 16;
    constexpr std::size_t mostProperties = 200;
    QHash<QString, Style> own;
    QHash<QString, QString> parents;
    for (const QDomElement& element : childrenOf(styles, u"style")) {
        const QString id = attributeOf(element, u"styleId");
        Style& style = own[id] = {attributeOf(childOf(element, u"name")).toLower(),
                                  {},
                                  listLevelOf(childOf(childOf(element, u"pPr"), u"numPr"))};
        for (const QDomElement& one : childrenOf(childOf(element, u"rPr"))) {
            if (style.properties.size() < mostProperties)
                style.properties.emplace_back(nameOf(one),
                                              attributeOf(one, nameOf(one) == "rFonts" ? u"ascii" : u"val"));
        }
        parents[id] = attributeOf(childOf(element, u"basedOn"));
    }
    for (auto known = own.cbegin(); known != own.cend(); ++known) {
        Style& style = styles_[known.key()] = *known;
        QString id = parents[known.key()];
        for (std::size_t depth = 0; depth < mostAncestors && own.contains(id); ++depth, id = parents.value(id)) {
            const Style parent = own.value(id);
            style.properties.insert(style.properties.begin(), parent.properties.begin(), parent.properties.end());
            style.numbering = {style.numbering.list ? style.numbering.list : parent.numbering.list,
                               style.numbering.level ? style.numbering.level : parent.numbering.level};
        }
    }
}

const WordStyles::Style& WordStyles::operator[](const QString& id) const
{
    static const Style none;
    const auto known = styles_.constFind(id);
    return known == styles_.cend() ? none : *known;
}

} // namespace st26
