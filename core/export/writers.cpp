#include "core/export/writers.h"
#include "core/base/strings.h"
#include "core/edit/number_ranges.h"
#include "core/io/decoding.h"
#include "core/office/csv_writer.h"
#include "core/rules/finding.h"
#include <QDate>
#include <QLocale>

namespace st26 {

namespace {

std::string nameOf(const Entry& entry)
{
    return "SEQ_ID_NO_" + withoutSpaces(entry.number.view());
}

/// Gives the sink what `write` makes of each sequence that is not skipped.
std::vector<Message> writeEach(const Listing& listing, const ByteSink& sink, void (*write)(const Entry&, std::string&),
                               Message lost)
{
    std::vector<int> skipped;
    std::string text;
    for (int i = 0; i < listing.size(); ++i) {
        if (listing.sequence(i).skipped())
            skipped.push_back(i);
        else
            write(listing.entries[i], text);
        if (text.size() > 1 << 16 || i + 1 == listing.size())
            sink(std::exchange(text, {}));
    }
    std::vector<Message> notes{std::move(lost)};
    if (!skipped.empty())
        notes.push_back(Message::tr("Skipped sequences are left out: SEQ ID NO %1.")
                            .with(excerpt(rangesOf(listing, skipped), 200)));
    return notes;
}

void addFasta(const Entry& entry, std::string& out)
{
    const Sequence& sequence = *entry.sequence;
    std::string header = (sequence.seqId.blank() ? nameOf(entry) : sequence.seqId.str()) + ' ' + entry.label.str();
    if (!sequence.organism().empty())
        header.append(" [organism=").append(sequence.organism()).append("]");
    out += '>' + simplified(header.append(" [moltype=").append(moltypeOf(moleculeOf(sequence))).append("]")) + '\n';
    const std::string residues = withoutSpaces(sequence.residues.str());
    for (std::size_t at = 0; at < residues.size(); at += 60)
        out.append(residues, at, 60).push_back('\n');
}

/// Fills columns 22 to 79. Readers put a space at a break in words, and none in a location or a translation.
void addWrapped(std::string& out, std::string margin, std::string_view text, char breaker)
{
    constexpr std::size_t width = 58;
    margin.resize(std::max<std::size_t>(21, margin.size() + 1), ' ');
    do {
        std::size_t end = text.size();
        if (end > width && breaker == '\0') {
            end = width - (end == width + 1 ? 1 : 0);
        } else if (end > width) {
            // A line that ended in a quote, or began with a slash, would be misread.
            const auto allowed = [&](std::size_t at) {
                return text[at - 1] == breaker && at > 1 && text[at - 2] != '"' && text[at] != '/';
            };
            for (end = width; end > 0 && !allowed(end);)
                --end;
            for (end = end > 0 ? end : width; end < text.size() && !allowed(end);)
                ++end;
        }
        out.append(margin).append(trim(text.substr(0, end))).push_back('\n');
        margin.assign(21, ' ');
        text.remove_prefix(end);
    } while (!text.empty());
}

void addGenBank(const Entry& entry, std::string& out)
{
    const Sequence& sequence = *entry.sequence;
    const std::string residues = lowered(withoutSpaces(sequence.residues.str()));
    const Molecule molecule = moleculeOf(sequence);
    const bool protein = molecule == Molecule::Protein;
    const QString name = toQString(nameOf(entry));
    const QString organism = sequence.organism().empty() ? "." : toQString(simplified(sequence.organism()));
    out += QString("LOCUS       %1 %2 %3    %4  linear   PAT %5\nDEFINITION  SEQ ID NO %6.\nACCESSION   %1\nKEYWORDS   "
                   " .\nSOURCE      %7\n  ORGANISM  %7\n            .\nFEATURES             Location/Qualifiers\n")
               .arg(name, QString::number(residues.size()).rightJustified(27 - name.size()), protein ? "aa" : "bp",
                    toQString(protein ? "" : moltypeOf(molecule)).leftJustified(6),
                    QLocale::c().toString(QDate::currentDate(), "dd-MMM-yyyy").toUpper(),
                    toQString(simplified(entry.number.view())), organism)
               .toStdString();
    for (const Feature& feature : sequence.features) {
        addWrapped(out, "     " + withoutSpaces(feature.key.view()), withoutSpaces(feature.location.view()), ',');
        for (const Qualifier& qualifier : feature.qualifiers) {
            const std::string qualifierName = withoutSpaces(qualifier.name.view());
            const std::string value = simplified(qualifier.value.view());
            const bool bare = (qualifierName == "codon_start" || qualifierName == "transl_table") && parseCount(value);
            const std::string text = !qualifier.value.present() ? ""
                                     : bare                     ? '=' + value
                                                                : "=\"" + replaced(value, "\"", "\"\"") + '"';
            addWrapped(out, {}, std::string("/").append(qualifierName).append(text),
                       qualifierName == "translation" ? '\0' : ' ');
        }
    }
    out += "ORIGIN";
    for (std::size_t at = 0; at < residues.size(); at += 10) {
        if (at % 60 == 0)
            out += '\n' + QString::number(at + 1).rightJustified(9).toStdString();
        out.append(" ").append(residues, at, 10);
    }
    out += "\n//\n";
}

} // namespace

std::vector<Message> writeFasta(const Listing& listing, const ByteSink& sink)
{
    return writeEach(listing, sink, addFasta,
                     Message::tr("This format holds neither the general information nor features."));
}

std::vector<Message> writeGenBank(const Listing& listing, const ByteSink& sink)
{
    return writeEach(listing, sink, addGenBank,
                     Message::tr("This format holds neither the general information nor non-English values."));
}

std::vector<Message> writeCsv(const Listing& listing, const ByteSink& sink)
{
    using Cells = std::array<std::string_view, 8>;
    // The mark tells Excel that the file is UTF-8.
    sink(std::string(utf8Mark) +
         csvRow(Cells{"SEQ ID NO", "Name", "Type", "Length", "Organism", "mol_type", "Note", "Sequence"}));
    for (int i = 0; i < listing.size(); ++i) {
        const Sequence& sequence = listing.sequence(i);
        std::vector<std::string_view> notes;
        for (const Qualifier& qualifier :
             sequence.source() < 0 ? std::span<const Qualifier>() : sequence.features[sequence.source()].qualifiers) {
            if (equalsIgnoringCase(qualifier.name.trimmed(), "note"))
                notes.push_back(qualifier.value.trimmed());
        }
        sink(csvRow(Cells{listing.entries[i].number.trimmed(), listing.entries[i].label.view(),
                          sequence.moltype.trimmed(), sequence.length.trimmed(), sequence.organism(),
                          sequence.sourceValue("mol_type"), joined(notes, "; "),
                          withoutSpaces(sequence.residues.str())}));
    }
    return {Message::tr("This format holds neither the general information nor features.")};
}

void setPublication(Draft& draft, std::string_view publication)
{
    const auto parts = split(publication, '|');
    const auto isCode = [](std::string_view part) {
        return !part.empty() && std::ranges::all_of(part, [](char c) { return isUpper(c) || isDigit(c); });
    };
    if (parts.size() != 3 || !findTerm(offices(), parts[0]) || !isCode(parts[1]) || !isCode(parts[2]) ||
        !isUpper(parts[2][0]) || parts[2].size() > 2)
        throw Failure(Message::tr("A publication is an office, a number and a kind code, such as WO|2013999999|A1."));
    for (int i = 0; i < draft.size(); ++i) {
        if (!draft.sequence(i).skipped())
            draft.set({Part::SeqId, i},
                      std::string("pat|").append(publication).append("|").append(draft.entry(i).number.trimmed()));
    }
}

} // namespace st26
