#include "core/report/review_reports.h"
#include "core/base/strings.h"
#include "core/import/importer.h"
#include "core/report/json.h"

namespace st26 {

namespace {

using Style = Paragraph::Style;
using Weight = Difference::Weight;

enum class Action : std::uint8_t { Addition, Deletion, Replacement };

Action actionOf(const Difference& difference)
{
    return !difference.before.present()  ? Action::Addition
           : !difference.after.present() ? Action::Deletion
                                         : Action::Replacement;
}

std::string_view numberOf(const Listing& listing, int index)
{
    return index < 0 ? std::string_view() : listing.entries[index].number.trimmed();
}

std::string jsonOf(const Comparison& comparison, const Difference& difference)
{
    constexpr std::array<std::string_view, 3> weights{"disclosure", "numbering", "form"};
    constexpr std::array<std::string_view, 3> actions{"addition", "deletion", "replacement"};
    constexpr std::array<std::string_view, 5> subjects{"general", "sequence", "residues", "feature", "qualifier"};
    const auto ordinal = [](std::int64_t index) { return index < 0 ? std::nullopt : std::optional(index + 1); };
    const bool placed = difference.residues != Substitution();
    return JsonObject()
        .text("class", weights[static_cast<std::size_t>(difference.weight)])
        .text("action", actions[static_cast<std::size_t>(actionOf(difference))])
        .text("subject", subjects[static_cast<std::size_t>(difference.subject)])
        .number("oldSequence", parseCount(numberOf(comparison.before, difference.oldSequence)))
        .number("newSequence", parseCount(numberOf(comparison.after, difference.newSequence)))
        .number("oldFeature", ordinal(difference.oldFeature))
        .number("newFeature", ordinal(difference.newFeature))
        .number("oldPosition", ordinal(placed ? difference.residues.before.begin : -1))
        .number("newPosition", ordinal(placed ? difference.residues.after.begin : -1))
        .text("place", difference.place.toString())
        .textOrNull("before", difference.before.view())
        .textOrNull("after", difference.after.view())
        .closed();
}

Message countsOf(const Comparison& comparison)
{
    const auto assumed = [](const std::vector<ConversionNote>& notes) {
        return std::ranges::count(notes, NoteKind::Assumed, &ConversionNote::kind);
    };
    if (const auto count = assumed(comparison.oldNotes) + assumed(comparison.newNotes); comparison.differences.empty())
        return count == 0
                   ? Message::tr("The listings have the same content.")
                   : Message::tr("No difference was found, but the conversion made %n assumption(s). Check each.",
                                 nullptr, count);
    return Message::tr("Changes to the disclosure: %1. Of numbering: %2. Of form: %3.")
        .with(comparison.count(Weight::Disclosure), comparison.count(Weight::Numbering),
              comparison.count(Weight::Form));
}

QString wordsOf(const Discrepancy& discrepancy)
{
    return discrepancy.passage.isEmpty()
               ? discrepancy.message.toString()
               : Message::tr("%1 In %2: \"%3\"", "finding, place and passage")
                     .text(discrepancy.message, discrepancy.place.words(), discrepancy.passage);
}

} // namespace

Paragraph paragraphOf(const Comparison& comparison, const Difference& difference)
{
    const std::string_view before = numberOf(comparison.before, difference.oldSequence);
    const std::string_view after = numberOf(comparison.after, difference.newSequence);
    const QString where = difference.subject == Difference::Subject::General ? Message::tr("General information").text()
                          : before.empty() || after.empty() || before == after
                              ? Message::tr("SEQ ID NO %1").text(after.empty() ? before : after)
                              : Message::tr("SEQ ID NO %1 (was %2)").text(after, before);
    const std::string old = simplified(difference.before.view());
    const std::string now = simplified(difference.after.view());
    const Action action = actionOf(difference);
    return {Style::Item,
            action == Action::Addition ? Message::tr("%1: added \"%2\"").text(difference.place, now)
            : action == Action::Deletion
                ? Message::tr("%1: deleted \"%2\"").text(difference.place, old)
                : Message::tr("%1: \"%2\" replaced by \"%3\"").text(difference.place, old, now),
            where, Message::tr("%1, continued").text(where)};
}

void addChanges(const Comparison& comparison, const ParagraphSink& sink,
                const std::function<void(const Difference&)>& add)
{
    const std::array headings{Message::tr("Additions"), Message::tr("Deletions"), Message::tr("Replacements"),
                              Message::tr("Changes of numbering"), Message::tr("Changes of form")};
    for (int section = 0; section < std::ssize(headings); ++section) {
        bool headed = false;
        for (const Difference& difference : comparison.differences) {
            if (section != (difference.weight == Weight::Disclosure ? static_cast<int>(actionOf(difference))
                                                                    : 2 + static_cast<int>(difference.weight)))
                continue;
            if (!std::exchange(headed, true))
                sink({Style::Heading, headings[section].toString()});
            add(difference);
        }
    }
}

void addConversionNotes(const Comparison& comparison, const ParagraphSink& sink)
{
    const std::array headings{Message::tr("Malformed XML, mended for this comparison only"),
                              Message::tr("Assumed by the conversion"), Message::tr("Written anew by the conversion")};
    for (int section = 0; section < std::ssize(headings); ++section) {
        bool headed = false;
        for (const auto* notes : {&comparison.oldNotes, &comparison.newNotes}) {
            for (const ConversionNote& note : *notes) {
                if (note.kind >= NoteKind::LeftOut || section != (note.mending                     ? 0
                                                                  : note.kind == NoteKind::Assumed ? 1
                                                                                                   : 2))
                    continue;
                if (!std::exchange(headed, true))
                    sink({Style::Heading, headings[section].toString()});
                sink({Style::Item, note.message.toString(),
                      note.mending      ? (notes == &comparison.oldNotes ? comparison.oldName : comparison.newName)
                      : note.number > 0 ? Message::tr("SEQ ID NO %1").text(note.number)
                                        : Message::tr("General information").text()});
            }
        }
    }
}

Message labelOf(Weight weight)
{
    return weight == Weight::Disclosure  ? Message::tr("Disclosure")
           : weight == Weight::Numbering ? Message::tr("Numbering")
                                         : Message::tr("Form");
}

Message summaryOf(const Comparison& comparison)
{
    Message summary = countsOf(comparison);
    for (const auto* notes : {&comparison.oldNotes, &comparison.newNotes}) {
        if (!notes->empty() && notes->front().mending)
            summary =
                Message::tr("%1 %2", "two sentences")
                    .with(summary, Message::tr("%1 is malformed XML, and was mended in memory to be compared.")
                                       .with(notes == &comparison.oldNotes ? comparison.oldName : comparison.newName));
    }
    return summary;
}

Paragraphs paragraphsOf(const Comparison& comparison)
{
    return [&comparison](const ParagraphSink& sink) {
        sink({.style = Style::Title,
              .text = Message::tr("Changes to the sequence listing").text(),
              .running = applicationOf(comparison.after)});
        sink({Style::Field, comparison.oldName, Message::tr("Earlier listing").text()});
        sink({Style::Field, comparison.newName, Message::tr("Later listing").text()});
        sink({Style::Field, summaryOf(comparison).toString(), Message::tr("Result").text()});
        addChanges(comparison, sink, [&](const Difference& difference) { sink(paragraphOf(comparison, difference)); });
        addConversionNotes(comparison, sink);
        if (comparison.differences.empty())
            return;
        sink({Style::Heading, Message::tr("About this list").text()});
        sink({Style::Body,
              Message::tr("It identifies the changes, as 37 CFR 1.835(b) asks for a replacement listing. Whether the "
                          "application as filed supports them is for the applicant to judge and to state.")
                  .text()});
    };
}

void writeComparison(const Comparison& comparison, ReportFormat format, const ByteSink& sink)
{
    if (format != ReportFormat::Json)
        return (format == ReportFormat::Html ? writeHtml : writeText)(paragraphsOf(comparison), sink);
    sink(JsonObject()
             .text("old", comparison.oldName)
             .text("new", comparison.newName)
             .flag("same", comparison.differences.empty())
             .number("disclosure", comparison.count(Weight::Disclosure))
             .number("numbering", comparison.count(Weight::Numbering))
             .number("form", comparison.count(Weight::Form))
             .openArray("changes"));
    const char* separator = "\n  ";
    for (const Difference& difference : comparison.differences)
        sink(std::exchange(separator, ",\n  ") + jsonOf(comparison, difference));
    sink("], \"conversion\": [");
    separator = "\n  ";
    for (const auto* notes : {&comparison.oldNotes, &comparison.newNotes}) {
        constexpr std::array<std::string_view, 4> kinds{"converted", "assumed", "leftOut", "damaged"};
        for (const ConversionNote& note : *notes)
            sink(std::exchange(separator, ",\n  ") +
                 JsonObject()
                     .text("side", std::string_view(notes == &comparison.oldNotes ? "old" : "new"))
                     .text("kind", note.mending ? "mended" : kinds[static_cast<std::size_t>(note.kind)])
                     .number("sequence", note.number > 0 ? std::optional(note.number) : std::nullopt)
                     .text("message", note.message.toString())
                     .closed());
    }
    sink("]}\n");
}

Message summaryOf(const Crosscheck& check)
{
    const Message counts = Message::tr("%1, %2", "errors and warnings")
                               .with(Message::tr("%n error(s)", nullptr, check.count(Severity::Error)),
                                     Message::tr("%n warning(s)", nullptr, check.count(Severity::Warning)));
    Message all = Message::tr("%1. Printed sequences compared with the listing: %2. Seen but not compared: %3.")
                      .with(counts, check.compared, check.notCompared.size());
    return check.pictures == 0 ? all
                               : Message::tr("%1 %2", "two sentences")
                                     .with(all, Message::tr("Pictures not read: %1.").with(check.pictures));
}

Paragraphs paragraphsOf(const Crosscheck& check)
{
    return [&check](const ParagraphSink& sink) {
        sink({.style = Style::Title,
              .text = Message::tr("Check against the specification").text(),
              .running = check.listingName});
        sink({Style::Field, check.listingName, labelOf(Part::Root).toString()});
        sink({Style::Field, check.specificationName, Message::tr("Specification").text()});
        sink({Style::Field, summaryOf(check).toString(), Message::tr("Result").text()});
        if (!check.discrepancies.empty())
            sink({Style::Heading, Message::tr("Findings").text()});
        for (const Discrepancy& discrepancy : check.discrepancies)
            sink({Style::Item, wordsOf(discrepancy), labelOf(discrepancy.severity).toString()});
        if (!check.notCompared.empty())
            sink({Style::Heading, Message::tr("Not compared").text()});
        for (const Discrepancy& discrepancy : check.notCompared)
            sink({Style::Body, wordsOf(discrepancy)});
    };
}

void writeCrosscheck(const Crosscheck& check, ReportFormat format, const ByteSink& sink)
{
    if (format == ReportFormat::Html)
        return writeHtml(paragraphsOf(check), sink);
    if (format == ReportFormat::Text) {
        for (const Discrepancy& found : check.discrepancies)
            sink((found.place.line == 0 ? check.listingName
                                        : check.specificationName + ':' + QString::number(found.place.line))
                     .toStdString() +
                 ": " + std::string(nameOf(found.severity)) + ": " + wordsOf(found).toStdString() + " [" +
                 std::string(found.rule) + "]\n");
        for (const Discrepancy& found : check.notCompared)
            sink((check.specificationName + ':' + QString::number(found.place.line) + ": " +
                  Message::tr("not compared: %1").text(wordsOf(found)) + '\n')
                     .toStdString());
        return sink(
            Message::tr("%1: %2", "file and message").text(check.specificationName, summaryOf(check)).toStdString() +
            '\n');
    }
    sink("{\"files\": [" + JsonObject()
                               .text("path", check.listingName)
                               .text("specification", check.specificationName)
                               .number("sequences", check.sequences)
                               .number("errors", check.count(Severity::Error))
                               .number("warnings", check.count(Severity::Warning))
                               .number("compared", check.compared)
                               .number("notCompared", std::ssize(check.notCompared))
                               .openArray("findings"));
    const auto unlessZero = [](std::int64_t value) { return value == 0 ? std::nullopt : std::optional(value); };
    const char* separator = "\n  ";
    for (const Discrepancy& found : check.discrepancies) {
        sink(std::exchange(separator, ",\n  ") +
             JsonObject()
                 .text("rule", found.rule)
                 .text("severity", nameOf(found.severity))
                 .textOrNull("paragraph", {})
                 .text("message", found.message.toString())
                 .number("sequence", unlessZero(found.number))
                 .number("feature", std::nullopt)
                 .number("line", unlessZero(found.place.line))
                 .textOrNull("fix", {})
                 .textOrNull("passage", found.passage.toStdString())
                 .textOrNull("place", found.place.line == 0 ? "" : found.place.words().toString().toStdString())
                 .closed());
    }
    sink("]}]}\n");
}

} // namespace st26
