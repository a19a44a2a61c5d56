#include "core/base/latin.h"
#include "core/base/strings.h"
#include "core/rules/rule.h"

namespace st26 {
namespace {

bool allowsAnyScript(Part part)
{
    return part == Part::Applicant || part == Part::Inventor || part == Part::Title || part == Part::NonEnglishValue;
}

char32_t firstForbidden(std::string_view text, bool anyScript)
{
    for (std::size_t offset = 0; offset < text.size();) {
        const char32_t c = nextCodePoint(text, offset);
        const bool control = (c < ' ' && !isSpace(static_cast<char>(c))) || (c >= 0x7F && c < 0xA0);
        if (control || (c > 0x7F && !anyScript))
            return c;
    }
    return 0;
}

Message subjectOf(const ValueFacts& value)
{
    if (value.qualifier && value.address.part == Part::QualifierValue && value.qualifier->spec)
        return Message::verbatim(value.qualifier->name);
    return labelOf(value.address.part);
}

void checkCharacters(const ValueFacts& value, Reporter& out)
{
    const bool anyScript = allowsAnyScript(value.address.part);
    const char32_t c = firstForbidden(value.text, anyScript);
    if (c == 0)
        return;
    // WIPO Sequence writes the name of the project there, in any script, and offices accept that.
    const Severity severity = value.address.part == Part::FileName ? Severity::Warning : Severity::Error;
    Finding& finding =
        out.add(severity, value.address,
                c < 0xA0 ? Message::tr("%1: \"%2\" holds the invisible control character %3.")
                               .with(subjectOf(value), excerpt(value.text), codePointName(c))
                         : Message::tr("%1: \"%2\" holds \"%3\" (%4). Only unaccented Latin letters, digits and plain "
                                       "punctuation are allowed here.")
                               .with(subjectOf(value), excerpt(value.text), toUtf8(c), codePointName(c)));
    if (anyScript) {
        std::string kept(value.text);
        for (char32_t control = c; control != 0; control = firstForbidden(kept, true))
            kept = replaced(kept, toUtf8(control), "");
        finding.write(Grade::Review, kept);
    } else if (const std::string plain = withPlainPunctuation(value.text); isBasicLatin(plain)) {
        finding.write(Grade::Safe, plain);
    } else if (const auto spelt = spelledOut(value.text)) {
        finding.write(Grade::Review, *spelt);
    }
}

void checkEscaping(const ValueFacts& value, Reporter& out)
{
    constexpr auto entities = std::to_array<std::pair<std::string_view, std::string_view>>({{"&amp;", "&"},
                                                                                            {"&apos;", "'"},
                                                                                            {"&#39;", "'"},
                                                                                            {"&#039;", "'"},
                                                                                            {"&#x27;", "'"},
                                                                                            {"&quot;", "\""},
                                                                                            {"&#34;", "\""},
                                                                                            {"&lt;", "<"},
                                                                                            {"&gt;", ">"},
                                                                                            {"&nbsp;", " "}});
    const auto first =
        std::ranges::find_if(entities, [&](const auto& entity) { return contains(value.text, entity.first); });
    if (first == entities.end())
        return;
    std::string plain(value.text);
    for (std::size_t before = 0; std::exchange(before, plain.size()) != plain.size();) {
        for (const auto& [entity, character] : entities)
            plain = replaced(plain, entity, character);
    }
    out.warning(value.address,
                Message::tr("%1: \"%2\" was escaped twice, and will be published with \"%3\" in place of %4.")
                    .with(subjectOf(value), excerpt(value.text), first->first, first->second))
        .write(Grade::Review, plain);
}

/// Each run of white space that holds a line break or a tab becomes one space.
std::string onOneLine(std::string_view text)
{
    std::string result;
    while (!text.empty()) {
        const std::size_t run = std::max<std::size_t>(1, std::min(text.find_first_not_of(" \t\r\n"), text.size()));
        const bool breaks = text.substr(0, run).find_first_of("\t\r\n") != std::string_view::npos;
        result += breaks ? " " : text.substr(0, run);
        text.remove_prefix(run);
    }
    return result;
}

void checkWhitespace(const ValueFacts& value, Reporter& out)
{
    const std::string_view content = trim(value.text);
    // A break inside a value of a set form is a fault of that form, and reported as such.
    const QualifierSpec* spec = value.qualifier ? value.qualifier->spec : nullptr;
    const bool formed = value.address.part == Part::QualifierValue && spec && spec->value != ValueKind::FreeText;
    const std::string tidy = formed ? std::string(content) : onOneLine(content);
    if (content.empty() || tidy == value.text)
        return;
    out.warning(
           value.address,
           tidy == content
               ? Message::tr("%1: \"%2\" has a space or a line break before or after it.")
                     .with(subjectOf(value), excerpt(content))
               : Message::tr("%1: \"%2\" has a line break or a tab in it.").with(subjectOf(value), excerpt(content)))
        .safe(Message::tr("Remove the extra white space"),
              [text = Text(tidy)](const FixSite& site) { site.draft.set(site.at, text); });
}

bool isBlankBlock(const Header& header, Part block)
{
    return std::ranges::all_of(childrenOf(block), [&](Part part) { return header[part].blank(); });
}

/// False also where another rule says more about the missing content.
bool isOptional(const ValueFacts& value)
{
    const Header& header = value.whole.header();
    switch (value.address.part) {
    case Part::FileName:
    case Part::SoftwareName:
    case Part::SoftwareVersion:
    case Part::ProductionDate:
    case Part::OriginalLanguage:
    case Part::NonEnglishLanguage:
    case Part::InventorLatin:
        return true;
    case Part::Inventor:
        return !header[Part::InventorLatin].present();
    case Part::FileReference:
        return !header[Part::ApplicationNumber].blank();
    case Part::ApplicationDate:
    case Part::PriorityDate:
        return !isBlankBlock(header, parentOf(value.address.part));
    case Part::ApplicantLatin:
        return isBasicLatin(header[Part::Applicant].view());
    case Part::Title:
        return std::ranges::any_of(header.titles, [](const Title& title) { return !title.text.blank(); });
    case Part::QualifierValue:
        return value.qualifier->belongs && value.qualifier->spec->value == ValueKind::None;
    default:
        return false;
    }
}

void checkEmptyValue(const ValueFacts& value, Reporter& out)
{
    if (!trim(value.text).empty() || !isOptional(value))
        return;
    Finding& finding =
        out.warning(value.address, Message::tr("%1 is empty. An optional field without content should be left out.")
                                       .with(labelOf(value.address.part)));
    if (value.address.part != Part::Inventor) {
        finding.remove(Grade::Safe);
        return;
    }
    finding.safe(Message::tr("Remove it"), [](const FixSite& site) {
        site.draft.set(site.at, {});
        site.draft.set({Part::InventorLanguage}, {});
    });
}

void checkEmptyBlocks(const ListingFacts& whole, Reporter& out)
{
    for (const Part block : {Part::Application, Part::Priority}) {
        const auto children = childrenOf(block);
        const auto present = [&](Part part) { return whole.header()[part].present(); };
        if (!isBlankBlock(whole.header(), block) || std::ranges::none_of(children, present))
            continue;
        const bool complete = present(children[0]) && present(children[1]);
        out.add(complete ? Severity::Warning : Severity::Error, {block},
                Message::tr("%1 is empty. An optional field without content should be left out.").with(labelOf(block)))
            .againstDtd(!complete)
            .safe(Message::tr("Remove it"), [children](const FixSite& site) {
                for (const Part part : children)
                    site.draft.set({part}, {});
            });
    }
}

} // namespace

RuleFamily textRules()
{
    return {
        Message::tr("Text"),
        {{.id = "characters",
          .paragraphs = {"40"},
          .explanation = Message::tr("Any script may be used in the applicant name, the inventor name, titles and "
                                     "non-English values. Everything else must be printable Basic Latin. In the "
                                     "file name this is only a warning."),
          .remedy = Message::tr("Safe: typographic quotes, dashes and spaces become plain ones. Review: Greek "
                                "letters are spelt out and accents dropped."),
          .value = checkCharacters},
         {.id = "double-escaping",
          .paragraphs = {"41"},
          .explanation = Message::tr(
              "Text that still has an entity once the XML is read was most likely escaped twice (warning)."),
          .remedy = Message::tr("Review: the character is written."),
          .value = checkEscaping},
         {.id = "whitespace",
          .paragraphs = {"40"},
          .explanation = Message::tr("A value should have no white space around it, and no line break or tab within "
                                     "it (warning). Other rules judge the value without the space around it."),
          .remedy = Message::tr("Safe: the space goes, and a break becomes one space."),
          .value = checkWhitespace},
         {.id = "empty-element",
          .paragraphs = {"42"},
          .explanation = Message::tr("An optional element or attribute that has no content should be left out "
                                     "(warning). An empty replace is allowed: it means a deletion."),
          .remedy = Message::tr("Safe: it is removed."),
          .listing = checkEmptyBlocks,
          .value = checkEmptyValue}}};
}

} // namespace st26
