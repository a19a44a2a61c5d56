#include "core/base/strings.h"
#include "core/rules/rule.h"
#include "core/xml/writer.h"

namespace st26 {
namespace {

using Kind = SpellingFault::Kind;

/// The writer spells everything correctly, so the fix only has to forget the fault.
Finding& reportSpelling(Reporter& out, const SpellingFault& fault, Severity severity, Message message, Message fix,
                        const Text& after)
{
    Finding& finding = out.add(severity, {}, std::move(message));
    finding.line = fault.line;
    finding.number = fault.number;
    return finding.safe(std::move(fix), [kind = fault.kind, before = fault.found, after](const FixSite& site) {
        site.draft.clearSpelling([&](const SpellingFault& other) { return other.kind == kind; },
                                 {{}, Message::tr("Spelling of the file"), before, after});
    });
}

std::span<const SpellingFault> spellingOf(const ListingFacts& whole)
{
    return whole.options.spelling ? whole.header().spelling : std::span<const SpellingFault>();
}

Message prologMessage(const SpellingFault& fault, std::string_view right)
{
    switch (fault.kind) {
    case Kind::NoDeclaration:
        return Message::tr("The first line must be %1, but it is missing.").with(right);
    case Kind::LateDeclaration:
        return Message::tr("The file must begin with %1, but white space comes before it.").with(right);
    case Kind::WrongDeclaration:
        return Message::tr("The first line is %1. It must be %2.").with(fault.found.view(), right);
    case Kind::NoDoctype:
        return Message::tr("The second line must be %1, but it is missing.").with(right);
    case Kind::MisplacedDoctype:
        return Message::tr("The DOCTYPE must stand on line 2, but it is on line %1.").with(fault.line);
    default:
        return Message::tr("The DOCTYPE names \"%1\". It must be %2.").with(excerpt(fault.found.view(), 120), right);
    }
}

void checkProlog(const ListingFacts& whole, Reporter& out)
{
    for (const SpellingFault& fault : spellingOf(whole)) {
        if (fault.kind > Kind::WrongDoctype)
            continue;
        const std::string right = fault.kind <= Kind::WrongDeclaration ? std::string(xmlDeclaration)
                                                                       : doctypeOf(currentDtdVersion).declaration();
        reportSpelling(out, fault, Severity::Error, prologMessage(fault, right),
                       Message::tr("Write the first two lines as prescribed"), right);
    }
}

void checkEncoding(const ListingFacts& whole, Reporter& out)
{
    for (const SpellingFault& fault : spellingOf(whole)) {
        if (fault.kind == Kind::Encoding)
            reportSpelling(out, fault, Severity::Error,
                           Message::tr("The file is saved as %1. It must be UTF-8.").with(fault.found.view()),
                           Message::tr("Save it as UTF-8"), "UTF-8");
    }
}

void checkEscaping(const ListingFacts& whole, Reporter& out)
{
    for (const SpellingFault& fault : spellingOf(whole)) {
        if (fault.kind == Kind::NumericReference) {
            reportSpelling(out, fault, Severity::Error,
                           Message::tr("%n character(s) given by number, such as %1. The character itself must be "
                                       "written.",
                                       nullptr, fault.count)
                               .with(fault.found.view()),
                           Message::tr("Write the characters themselves, throughout the file"), {});
        } else if (fault.kind == Kind::RawReservedCharacter) {
            reportSpelling(out, fault, Severity::Warning,
                           Message::tr("%n reserved character(s) written directly, such as %1. The standard asks for "
                                       "&apos;, &quot;, &gt;, &lt; and &amp;.",
                                       nullptr, fault.count)
                               .with(fault.found.view()),
                           Message::tr("Write them as prescribed, throughout the file"), {});
        }
    }
}

void checkDtdVersion(const ListingFacts& whole, Reporter& out)
{
    const Text& version = whole.header()[Part::DtdVersion];
    if (version.trimmed() == currentDtdVersion)
        return;
    out.error({Part::DtdVersion},
              version.blank() ? Message::tr("The DTD version is missing. It must be %1.").with(currentDtdVersion)
                              : Message::tr("The DTD version is \"%1\". Offices accept only %2.")
                                    .with(excerpt(version.view()), currentDtdVersion))
        .againstDtd(!version.present())
        .write(Grade::Safe, currentDtdVersion);
}

void checkUsFile(const ListingFacts& whole, Reporter& out)
{
    constexpr std::int64_t onlineLimit = 100'000'000;
    const std::string_view name = whole.options.fileName;
    if (whole.options.profile != Profile::Us || name.empty())
        return;
    const std::string_view stem = name.substr(0, name.rfind('.'));
    const auto allowed = [](char c) { return isLetter(c) || isDigit(c) || c == '-' || c == '_'; };
    if (name.substr(stem.size()) != ".xml" || stem.empty() || stem.size() > 60 || !std::ranges::all_of(stem, allowed))
        out.error({},
                  Message::tr("The USPTO does not accept the file name \"%1\". Use 1 to 60 letters, digits, - or _, "
                              "followed by .xml.")
                      .with(name));
    if (whole.options.fileSize > onlineLimit)
        out.warning({}, Message::tr("The file has %1 bytes. Above 100 MB the USPTO takes it only on disc.")
                            .with(whole.options.fileSize));
}

} // namespace

RuleFamily fileRules()
{
    return {Message::tr("File"),
            {{.id = "xml-malformed",
              .paragraphs = {"39"},
              .explanation = Message::tr("The file must be well-formed XML. Until it is, nothing else can be checked, "
                                         "and an office cannot open it."),
              .remedy = Message::tr("Review: the text is mended where there is just one way to do so.")},
             {.id = "xml-prolog",
              .paragraphs = {"39"},
              .explanation = Message::tr("Line 1 must be the XML declaration and line 2 the DOCTYPE of ST.26. Letter "
                                         "case is free in UTF-8 and in the public identifier."),
              .remedy = Message::tr("Safe: both lines are written anew."),
              .listing = checkProlog},
             {.id = "xml-encoding",
              .paragraphs = {"40"},
              .explanation = Message::tr("The file must be encoded as UTF-8. A byte-order mark and any kind of line "
                                         "end are accepted."),
              .remedy = Message::tr("Safe where the file shows its encoding; review where that has to be guessed."),
              .listing = checkEncoding},
             {.id = "xml-escaping",
              .paragraphs = {"41", "71"},
              .explanation = Message::tr("A character may not be given by its number (error). In a value, the five "
                                         "characters that XML reserves are written as entities (warning)."),
              .remedy = Message::tr("Safe: the same characters are spelt as prescribed."),
              .listing = checkEscaping},
             {.id = "dtd-version",
              .paragraphs = {"43"},
              .explanation = Message::tr("The listing must state DTD version V1_3."),
              .remedy = Message::tr("Safe: the version is set. Other rules find what else an older listing needs."),
              .listing = checkDtdVersion},
             {.id = "us-file",
              .paragraphs = {"37 CFR 1.834"},
              .explanation = Message::tr("Under the profile us, the file name must be 1 to 60 letters, digits, hyphens "
                                         "or underscores and .xml (error). A file above 100 MB cannot be filed online "
                                         "(warning)."),
              .listing = checkUsFile}}};
}

} // namespace st26
