#include "core/rules/finding.h"

#include "core/base/strings.h"

namespace st26 {

Finding& Finding::write(Grade grade, std::string_view value)
{
    return fix(grade, Message::tr("Write \"%1\"").with(excerpt(value)),
               [text = Text(value)](const FixSite& site) { site.draft.set(site.at, text); });
}

Finding& Finding::remove(Grade grade)
{
    return fix(grade, Message::tr("Remove it"), [](const FixSite& site) {
        if (repeats(site.at.part))
            site.draft.remove(site.at);
        else
            site.draft.set(site.at, {});
    });
}

std::string_view nameOf(Severity severity)
{
    constexpr std::array<std::string_view, 3> names{"error", "warning", "note"};
    return names[static_cast<std::size_t>(severity)];
}

Message labelOf(Severity severity)
{
    if (severity == Severity::Error)
        return Message::tr("Error");
    return severity == Severity::Warning ? Message::tr("Warning") : Message::tr("Note");
}

std::string citationOf(std::string_view paragraph)
{
    const bool numbered = !paragraph.empty() && isDigit(paragraph.front()) && !contains(paragraph, "CFR");
    return std::string(numbered ? "¶" : "").append(paragraph);
}

} // namespace st26
