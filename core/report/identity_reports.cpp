#include "core/report/identity_reports.h"

#include "core/base/strings.h"
#include "core/report/json.h"

namespace st26 {
namespace {

using Style = Paragraph::Style;

std::string_view matrixOf(const Polymer& polymer)
{
    return polymer.protein ? "BLOSUM62" : "EDNAFULL";
}

Paragraph methodOf(std::string_view matrices)
{
    return {
        Style::Field,
        Message::tr("Global alignment with %1, gap open %2, gap extension %3 and free end gaps, as EMBOSS needle by "
                    "default. Only symbols are compared, and not modifications.")
            .text(matrices, QString::number(gapOpen), QString::number(gapExtension)),
        Message::tr("Method").text()};
}

Share shareOf(const GlobalAlignment& alignment, const Polymer& side)
{
    return {alignment.identity.identical, std::ssize(side.residues)};
}

std::optional<std::int64_t> numberOf(const Listing& listing, int index)
{
    return parseCount(listing.entries[index].number.trimmed());
}

void addRows(const GlobalAlignment& alignment, const ParagraphSink& sink)
{
    constexpr std::size_t perLine = 60;
    const auto width = static_cast<qsizetype>(std::to_string(alignment.rowA.size()).size());
    std::array<std::int64_t, 2> done{};
    for (std::size_t first = 0; first < alignment.rowA.size(); first += perLine) {
        const std::array rows{alignment.rowA.substr(first, perLine), alignment.rowB.substr(first, perLine)};
        Paragraph block{Style::Fixed, {}};
        QString bars(width + 3, ' ');
        for (const int side : {0, 1}) {
            const std::int64_t count = std::ssize(rows[side]) - std::ranges::count(rows[side], '-');
            block.text += (side == 0 ? "A " : "B ") +
                          QString::number(done[side] + (count > 0 ? 1 : 0)).rightJustified(width) + ' ';
            for (std::size_t i = 0; i < rows[0].size(); ++i) {
                if (rows[0][i] != rows[1][i])
                    block.marked.push_back(static_cast<int>(block.text.size()));
                block.text += rows[side][i];
                bars += rows[0][i] == rows[1][i] ? '|' : ' ';
            }
            done[side] += count;
            block.text += ' ' + QString::number(done[side]) + '\n' + (side == 0 ? bars + '\n' : QString());
        }
        sink(block);
    }
}

} // namespace

Message wordsOf(Share share)
{
    const std::int64_t hundredths = share.identical * 10'000 / share.of;
    return Message::tr("%1 % (%2 of %3)")
        .with(QString::number(static_cast<double>(hundredths) / 100), share.identical, share.of);
}

Message labelOf(Kinship kinship)
{
    return std::array{Message::tr("identical"),          Message::tr("variant"),
                      Message::tr("fragment"),           Message::tr("contains"),
                      Message::tr("reverse complement"), Message::tr("encodes")}[static_cast<std::size_t>(kinship)];
}

Paragraphs paragraphsOf(const GlobalAlignment& alignment, const Provenance& source)
{
    return [&alignment, source](const ParagraphSink& sink) {
        const auto field = [&](const Message& label, const QString& text) {
            sink({Style::Field, text, label.toString()});
        };
        const Message title =
            Message::tr("Alignment of %1 (A) with %2 (B)").with(labelOf(alignment.a), labelOf(alignment.b));
        sink({.style = Style::Title, .text = title.toString(), .running = source.application});
        field(Message::tr("Identity over all columns"), wordsOf(alignment.identity).toString());
        field(Message::tr("Over the length of A"), wordsOf(shareOf(alignment, alignment.a)).toString());
        field(Message::tr("Over the length of B"), wordsOf(shareOf(alignment, alignment.b)).toString());
        const auto mutations = mutationsOf(alignment);
        field(Message::tr("Differences, from A to B"),
              mutations.empty()
                  ? Message::tr("none", "differences").text()
                  : toQString(joined(std::vector<std::string_view>(mutations.begin(), mutations.end()), ", ")));
        field(Message::tr("Score"), QString::number(alignment.score, 'f', 1));
        sink(methodOf(matrixOf(alignment.a)));
        field(Message::tr("File"), source.fileName);
        sink({.style = Style::Heading,
              .text = Message::tr("Alignment").text(),
              .running = Message::tr("%1, continued").text(title)});
        addRows(alignment, sink);
    };
}

void writeAlignment(const GlobalAlignment& alignment, const Provenance& source, ReportFormat format,
                    const ByteSink& sink)
{
    if (format != ReportFormat::Json)
        return (format == ReportFormat::Html ? writeHtml : writeText)(paragraphsOf(alignment, source), sink);
    sink(JsonObject()
             .text("path", source.fileName)
             .number("a", alignment.a.number)
             .number("b", alignment.b.number)
             .decimal("score", alignment.score)
             .number("identical", alignment.identity.identical)
             .number("columns", alignment.identity.of)
             .decimal("identity", alignment.identity.percent())
             .decimal("identityOfA", shareOf(alignment, alignment.a).percent())
             .decimal("identityOfB", shareOf(alignment, alignment.b).percent())
             .text("matrix", matrixOf(alignment.a))
             .decimal("gapOpen", gapOpen)
             .decimal("gapExtension", gapExtension)
             .text("alignedA", std::string_view(alignment.rowA))
             .text("alignedB", std::string_view(alignment.rowB))
             .openArray("differences"));
    const char* separator = "\"";
    for (const std::string& mutation : mutationsOf(alignment))
        sink(std::exchange(separator, ", \"") + mutation + '"');
    sink("]}\n");
}

Message summaryOf(const Relatives& relatives)
{
    const Message found = Message::tr("Related sequences: %1.").with(relatives.hits.size());
    std::vector<std::string_view> numbers;
    numbers.reserve(relatives.notCompared.size());
    for (const int index : relatives.notCompared)
        numbers.push_back(relatives.listing.entries[index].number.trimmed());
    return numbers.empty()
               ? found
               : Message::tr("%1 %2", "two sentences")
                     .with(
                         found,
                         Message::tr("Not compared, for faulty residues or the limit of %1 MB of memory: SEQ ID NO %2.")
                             .with(maxAlignmentMemory / 1'000'000, excerpt(joined(numbers, ", "), 300)));
}

Paragraphs paragraphsOf(const Relatives& relatives, const Provenance& source)
{
    return [&relatives, source](const ParagraphSink& sink) {
        sink({.style = Style::Title,
              .text = Message::tr("Sequences related to %1").text(labelOf(relatives.query)),
              .running = source.application});
        sink({Style::Field, source.fileName, Message::tr("File").text()});
        if (relatives.query.number == 0)
            sink({Style::Field, toQString(relatives.query.residues), Message::tr("Query").text()});
        sink(methodOf(relatives.query.protein ? "BLOSUM62" : "EDNAFULL / BLOSUM62"));
        sink({Style::Field,
              Message::tr("Sequences identical in at least %1 % of the columns, and exact parts of any length.")
                  .text(QString::number(relatives.leastIdentity)),
              Message::tr("Looked for").text()});
        sink({Style::Field, summaryOf(relatives).toString(), Message::tr("Result").text()});
        for (const Relative& hit : relatives.hits)
            sink({Style::Item, labelOf(hit.kinship).toString() + ", " + wordsOf(hit.identity).toString(),
                  Message::tr("SEQ ID NO %1").text(relatives.listing.entries[hit.sequence].number.trimmed())});
    };
}

void writeRelatives(const Relatives& relatives, const Provenance& source, ReportFormat format, const ByteSink& sink)
{
    if (format != ReportFormat::Json)
        return (format == ReportFormat::Html ? writeHtml : writeText)(paragraphsOf(relatives, source), sink);
    constexpr std::array<std::string_view, 6> names{"identical",          "variant", "fragment", "contains",
                                                    "reverse complement", "encodes"};
    sink(JsonObject()
             .text("path", source.fileName)
             .number("to", relatives.query.number > 0 ? std::optional(relatives.query.number) : std::nullopt)
             .decimal("minIdentity", relatives.leastIdentity)
             .openArray("hits"));
    const char* separator = "\n  ";
    for (const Relative& hit : relatives.hits)
        sink(std::exchange(separator, ",\n  ") + JsonObject()
                                                     .number("sequence", numberOf(relatives.listing, hit.sequence))
                                                     .decimal("identity", hit.identity.percent())
                                                     .text("relation", names[static_cast<std::size_t>(hit.kinship)])
                                                     .number("identical", hit.identity.identical)
                                                     .number("columns", hit.identity.of)
                                                     .closed());
    sink("], \"notCompared\": [");
    separator = "";
    for (const int index : relatives.notCompared)
        sink(std::exchange(separator, ", ") + std::to_string(numberOf(relatives.listing, index).value_or(0)));
    sink("]}\n");
}

} // namespace st26
