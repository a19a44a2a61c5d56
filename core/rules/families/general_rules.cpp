#include "core/base/latin.h"
#include "core/base/strings.h"
#include "core/edit/sequences.h"
#include "core/rules/rule.h"
#include "core/rules/strays.h"

namespace st26 {
namespace {

/// A gap in the numbering beyond this is taken for a typing error, and filling it is not offered.
constexpr std::int64_t widestGap = 100'000;

struct Block {
    Part whole;
    Part office;
    Part number;
    Part date;

    bool used(const Header& header) const
    {
        return !header[office].blank() || !header[number].blank() || !header[date].blank();
    }
};

constexpr Block application{Part::Application, Part::ApplicationOffice, Part::ApplicationNumber, Part::ApplicationDate};
constexpr Block priority{Part::Priority, Part::PriorityOffice, Part::PriorityNumber, Part::PriorityDate};

/// Blank, and not because its element is misnamed or misplaced.
bool lacks(const Header& header, Part part)
{
    return header[part].blank() && !strayHolds(*header.markup, part);
}

void checkReference(const ListingFacts& whole, Reporter& out)
{
    const Header& header = whole.header();
    const bool unidentified = lacks(header, Part::FileReference) && lacks(header, Part::ApplicationNumber);
    if (unidentified) {
        const bool block =
            std::ranges::any_of(childrenOf(Part::Application), [&](Part part) { return header[part].present(); });
        out.error(
               {Part::FileReference},
               Message::tr("Give your own file reference, or the application number if the office has assigned one."))
            .againstDtd(block ? !header[Part::ApplicationNumber].present() : !header[Part::FileReference].present());
    }
    for (const Block& block : {application, priority}) {
        if (!block.used(header) || (unidentified && block.whole == Part::Application))
            continue;
        if (lacks(header, block.number))
            out.error(
                   {block.number},
                   Message::tr("%1 is missing. Give it, or clear the office and the date.").with(labelOf(block.number)))
                .againstDtd(!header[block.number].present());
        else if (!header[block.date].present() && lacks(header, block.date))
            out.warning({block.date}, Message::tr("%1 is missing. Give it if it is known.").with(labelOf(block.date)));
    }
}

void checkOffices(const ListingFacts& whole, Reporter& out)
{
    for (const Block& block : {application, priority}) {
        const Text& office = whole.header()[block.office];
        if (!block.used(whole.header()) || findTerm(offices(), office.trimmed()))
            continue;
        if (lacks(whole.header(), block.office)) {
            out.error({block.office}, Message::tr("%1 is missing. Give its two-letter code, such as US, EP or JP.")
                                          .with(labelOf(block.office)))
                .againstDtd(!office.present());
        } else if (!office.blank()) {
            Finding& finding = out.error(
                {block.office},
                Message::tr("\"%1\" is not an office code. Use two capitals from WIPO ST.3, such as US, EP or JP.")
                    .with(excerpt(office.view())));
            if (const Term* term = findTerm(offices(), uppered(office.trimmed())))
                finding.write(Grade::Safe, term->code);
        }
    }
}

void checkLanguage(const ListingFacts& whole, const Address& address, Reporter& out)
{
    const Text value = valueAt(whole.listing, address);
    if (findTerm(languages(), value.trimmed()))
        return;
    const std::string_view paragraph = address.part == Part::TitleLanguage ? "48"
                                       : address.part > Part::Application  ? "47"
                                                                           : "43";
    if (value.blank()) {
        const Markup& markup = address.item < 0 ? *whole.header().markup : *whole.header().titles[address.item].markup;
        if (!strayHolds(markup, address.part))
            out.error(address, Message::tr("%1 is missing. Give its two-letter code, such as en, fr or ja.")
                                   .with(labelOf(address.part)))
                .cite(paragraph)
                .againstDtd(!value.present());
        return;
    }
    Finding& finding =
        out.error(
               address,
               Message::tr("\"%1\" is not a language code. Use two small letters from ISO 639-1, such as en, fr or ja.")
                   .with(excerpt(value.view())))
            .cite(paragraph);
    const std::string code = lowered(value.trimmed());
    for (const Term& term : languages()) {
        if (term.code == code)
            finding.write(Grade::Safe, term.code);
        else if (term.code == code.substr(0, code.find_first_of("-_")) || equalsIgnoringCase(term.name, code))
            finding.write(Grade::Review, term.code);
    }
}

void checkLanguages(const ListingFacts& whole, Reporter& out)
{
    const Header& header = whole.header();
    for (const Part part : {Part::OriginalLanguage, Part::NonEnglishLanguage}) {
        if (!header[part].blank())
            checkLanguage(whole, {part}, out);
    }
    for (const Part part : {Part::ApplicantLanguage, Part::InventorLanguage}) {
        if (!header[parentOf(part)].blank() || (header[parentOf(part)].present() && !header[part].present()))
            checkLanguage(whole, {part}, out);
    }
    for (int i = 0; i < std::ssize(header.titles); ++i)
        checkLanguage(whole, {Part::TitleLanguage, -1, -1, i}, out);
}

void checkDates(const ListingFacts& whole, Reporter& out)
{
    const Header& header = whole.header();
    const std::string_view filed = header[Part::ApplicationDate].trimmed();
    for (const Part part : {Part::ProductionDate, Part::ApplicationDate, Part::PriorityDate}) {
        const std::string_view date = header[part].trimmed();
        const std::string_view paragraph = part == Part::ProductionDate ? "43" : "45";
        if (date.empty())
            continue;
        if (!isIsoDate(date)) {
            Finding& finding =
                out.error({part},
                          Message::tr("%1: \"%2\" is not a real date in the form year-month-day, such as 2023-04-28.")
                              .with(labelOf(part), excerpt(date)))
                    .cite(paragraph);
            const auto readings = readingsOfDate(date);
            finding.needsChoice = readings.size() > 1;
            for (const std::string& reading : readings)
                finding.write(finding.needsChoice ? Grade::Review : Grade::Safe, reading);
        } else if (date > whole.options.date) {
            out.warning({part}, Message::tr("%1: %2 lies in the future.").with(labelOf(part), date)).cite(paragraph);
        } else if (part == Part::PriorityDate && isIsoDate(filed) && date > filed) {
            out.warning({part},
                        Message::tr("The priority date %1 is later than the filing date %2.").with(date, filed));
        }
    }
}

void checkApplicant(const ListingFacts& whole, Reporter& out)
{
    const Header& header = whole.header();
    if (lacks(header, Part::Applicant))
        out.error({Part::Applicant}, Message::tr("Give the name of the first applicant."))
            .againstDtd(!header[Part::Applicant].present() && header[Part::ApplicantLatin].present());
}

void checkLatinName(const ListingFacts& whole, Reporter& out)
{
    const std::string_view name = whole.header()[Part::Applicant].trimmed();
    if (!isBasicLatin(name) && lacks(whole.header(), Part::ApplicantLatin))
        out.error(
            {Part::ApplicantLatin},
            Message::tr("The applicant name \"%1\" has accents or another script. Give it in plain Latin letters too.")
                .with(excerpt(name)));
}

void checkTitles(const ListingFacts& whole, Reporter& out)
{
    const auto& titles = whole.header().titles;
    const auto given = [](const Title& title) { return !title.text.blank(); };
    if (!titles.empty() && std::ranges::none_of(titles, given))
        out.error({Part::Title, -1, -1, 0}, Message::tr("Give the title of the invention."));
    std::vector<std::string> seen;
    for (int i = 0; i < std::ssize(titles); ++i) {
        const std::string language = lowered(titles[i].language.trimmed());
        if (!given(titles[i]) || language.empty())
            continue;
        if (std::ranges::find(seen, language) != seen.end())
            out.warning(
                {Part::Title, -1, -1, i},
                Message::tr("There is already a title in the language \"%1\". Give one title for each language.")
                    .with(excerpt(language)));
        else
            seen.push_back(language);
    }
}

void checkTotal(const ListingFacts& whole, Reporter& out)
{
    const Text& total = whole.header()[Part::Total];
    const int count = whole.listing.size();
    if (count == 0) {
        out.error({Part::Total}, Message::tr("Add at least one sequence.")).againstDtd();
    } else if (parseCount(total.trimmed()) != count && (total.present() || lacks(whole.header(), Part::Total))) {
        out.error({Part::Total}, total.blank()
                                     ? Message::tr("The number of sequences is not stated. There are %1.").with(count)
                                     : Message::tr("The listing states \"%1\" as its number of sequences, but has %2.")
                                           .with(excerpt(total.view()), count))
            .againstDtd(!total.present())
            .safe(Message::tr("Write \"%1\"").with(count),
                  [](const FixSite& site) { site.draft.set(site.at, std::to_string(site.draft.size())); });
    }
}

void checkNumber(const SequenceFacts& sequence, Reporter& out)
{
    const Listing& listing = sequence.whole.listing;
    const Text& text = sequence.entry().number;
    const auto number = parseCount(text.trimmed());
    const Address at = sequence.at(Part::Number);
    const auto previous = sequence.index == 0 ? 0 : parseCount(listing.entries[sequence.index - 1].number.trimmed());
    // A run of numbers that goes on from a wrong one has no fault of its own.
    if (number && (number == sequence.index + 1 || (previous && number == *previous + 1))) {
        if (text.trimmed().starts_with('0'))
            out.error(at,
                      Message::tr("The SEQ ID NO \"%1\" must be written without leading zeros.").with(text.trimmed()))
                .write(Grade::Review, std::to_string(*number));
        return;
    }
    if (!text.present() && strayHolds(*sequence.node->markup, Part::Number))
        return;

    const std::int64_t expected = previous.value_or(sequence.index) + 1;
    Finding& finding =
        out.error(at, text.blank() ? Message::tr("Sequence %1 of the file has no SEQ ID NO.").with(sequence.index + 1)
                                   : Message::tr("This sequence has the number \"%1\" where %2 is due. Numbers must "
                                                 "run 1, 2, 3… without a gap.")
                                         .with(excerpt(text.view()), expected))
            .againstDtd(!text.present());
    if (number && previous && *number > expected && *number - expected <= widestGap &&
        sequence.whole.links.first(numberKey(expected)) < 0)
        finding.review(Message::tr("Fill the gap with %n skipped sequence(s)", nullptr, *number - expected),
                       [](const FixSite& site) { fillGapBefore(site.draft, site.at.sequence); });
    finding.review(Message::tr("Renumber all sequences"), [](const FixSite& site) { renumberSequences(site.draft); });
}

} // namespace

RuleFamily generalRules()
{
    return {
        Message::tr("General information"),
        {{.id = "application-reference",
          .paragraphs = {"45"},
          .explanation = Message::tr("The listing must have a file reference or an application number. An "
                                     "application or a priority needs its number (error) and should have its date "
                                     "(warning). A priority is optional."),
          .listing = checkReference},
         {.id = "office-code",
          .paragraphs = {"45"},
          .explanation = Message::tr("An application and a priority each name their office by its code in WIPO ST.3."),
          .remedy = Message::tr("Safe: letter case is corrected."),
          .listing = checkOffices},
         {.id = "language-code",
          .paragraphs = {"47", "43", "48"},
          .explanation =
              Message::tr("Each name and title states its language, and every language is a code of ISO 639-1."),
          .remedy = Message::tr(
              "Safe: letter case is corrected. Review: a name or a regional code becomes the two-letter code."),
          .listing = checkLanguages},
         {.id = "date",
          .paragraphs = {"45", "43"},
          .explanation = Message::tr("A date must be a real one, written CCYY-MM-DD (error). It should not lie in "
                                     "the future, nor a priority after the filing (warning)."),
          .remedy = Message::tr("Safe if the date has one reading. If it has two, you choose."),
          .listing = checkDates},
         {.id = "applicant",
          .paragraphs = {"45", "47"},
          .explanation = Message::tr("The first applicant must be named."),
          .listing = checkApplicant},
         {.id = "latin-name",
          .paragraphs = {"47", "45"},
          .explanation =
              Message::tr("An applicant name with characters outside Basic Latin must also be given in Basic Latin."),
          .listing = checkLatinName},
         {.id = "title",
          .paragraphs = {"48", "45"},
          .explanation = Message::tr(
              "The invention must have a title (error), and should have only one in each language (warning)."),
          .listing = checkTitles},
         {.id = "total-quantity",
          .paragraphs = {"10", "45"},
          .explanation =
              Message::tr("A listing has at least one sequence, and states how many, skipped ones included."),
          .remedy = Message::tr("Safe: the number is corrected."),
          .listing = checkTotal},
         {.id = "numbering",
          .paragraphs = {"10", "51"},
          .explanation = Message::tr("Sequences are numbered 1, 2, 3… in the order of the file. The application cites "
                                     "these numbers, so changing them changes what its text means."),
          .remedy = Message::tr(
              "Review: a gap is filled with skipped sequences, which keeps every number; or all are renumbered."),
          .sequence = checkNumber}}};
}

} // namespace st26
