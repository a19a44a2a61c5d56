#include "app/command/arguments.h"
#include "app/command/console.h"
#include "core/report/identity_reports.h"

#include <cmath>

namespace st26 {

namespace {

/// Without its labels, which no report names.
Listing listingAt(const QString& path)
{
    const ReadResult read = loadListing(path, terminalProgress(path));
    if (read.malformation)
        throw failureOf(path, *read.malformation);
    return read.listing;
}

ExitCode runAlign(const Arguments& arguments)
{
    const QStringList words = arguments.files(3, 3);
    const ReportFormat format = arguments.format();
    const Listing listing = listingAt(words[0]);
    const Polymer first = polymerAt(listing, indexNamed(listing, words[1].toStdString()));
    const GlobalAlignment alignment =
        alignGlobally(first, polymerAt(listing, indexNamed(listing, words[2].toStdString())));
    deliver(arguments.value("o"), {words[0]}, printOut,
            [&](const ByteSink& sink) { writeAlignment(alignment, {words[0], applicationOf(listing)}, format, sink); });
    return ExitCode::Clean;
}

ExitCode runSimilar(const Arguments& arguments)
{
    const QString path = arguments.files(1, 1)[0];
    const ReportFormat format = arguments.format();
    if (arguments.has("to") == arguments.has("query"))
        throw Failure(Message::tr("Give either --to or --query."));
    bool number = true;
    const double least = arguments.has("min-identity") ? arguments.value("min-identity").toDouble(&number) : 90;
    if (!number || std::isnan(least) || least < 0 || least > 100)
        throw Failure(Message::tr("--min-identity must be a number from 0 to 100."));
    const auto molecule = parseMoltype(arguments.value("moltype").toUpper().toStdString());
    if (arguments.has("moltype") && !molecule)
        throw Failure(Message::tr("%1 cannot be \"%2\". Choose from: %3.")
                          .with("--moltype", arguments.value("moltype"), "DNA, RNA, AA"));
    const Listing listing = listingAt(path);
    const Relatives relatives =
        arguments.has("to") ? relativesOf(listing, indexNamed(listing, arguments.value("to").toStdString()), least,
                                          terminalProgress(path))
                            : relativesOf(listing, polymerOfQuery(arguments.value("query").toStdString(), molecule),
                                          least, terminalProgress(path));
    deliver(arguments.value("o"), {path}, printOut,
            [&](const ByteSink& sink) { writeRelatives(relatives, {path, applicationOf(listing)}, format, sink); });
    return ExitCode::Clean;
}

} // namespace

Command alignCommand()
{
    return {"align", "LISTING A B [--format text|json|html] [-o REPORT]",
            Message::tr("Aligns two sequences, given by their SEQ ID NOs, and gives their percent identity."),
            [](Arguments& arguments) { arguments.addFormatOption(); }, runAlign};
}

Command similarCommand()
{
    return {"similar", "LISTING --to N|--query TEXT [--min-identity 90] [--format text|json|html] [-o REPORT]",
            Message::tr("Finds the sequences that are related to one sequence."),
            [](Arguments& arguments) {
                arguments.addOption({"to"}, Message::tr("the SEQ ID NO to compare with"), "N");
                arguments.addOption({"query"}, Message::tr("the residues to compare with"), "TEXT");
                arguments.addOption(
                    {"moltype"}, Message::tr("the type of the query, where its letters leave that open"), "DNA|RNA|AA");
                arguments.addOption({"min-identity"}, Message::tr("the least percent identity; 90 by default"),
                                    "PERCENT");
                arguments.addFormatOption();
            },
            runSimilar};
}

} // namespace st26
