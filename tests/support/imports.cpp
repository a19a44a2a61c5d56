#include "tests/support/imports.h"
#include "core/edit/annotation.h"
#include "core/office/office_file.h"

namespace st26 {

QStringList Arrival::entries() const
{
    QStringList all;
    for (int i = 0; i < listing.size(); ++i)
        all << toQString(listing.entries[i].number.str() + ' ' + listing.sequence(i).moltype.str() + ' ' +
                         listing.sequence(i).residues.str())
                   .simplified();
    return all;
}

QString Arrival::residues() const
{
    QStringList all;
    for (const QString& entry : entries())
        all << entry.section(' ', -1);
    return all.join(' ');
}

Arrival imported(const std::string& bytes, const ImportOptions& options, const Placing& placing, const Listing* into)
{
    std::vector sources{importBytes(bytes, "input", options)};
    Draft draft(into ? *into : newListing());
    addImported(draft, draft.size(), sources, placing);
    std::string log;
    writeImportLog(sources[0], [&](std::string_view line) { log += line; });
    return {draft.snapshot(), toQString(log), std::move(sources)};
}

Crosscheck checked(const Listing& listing, const std::string& specification)
{
    Crosscheck check;
    crosscheck(check, listing, Specification(readSpecification(specification, "draft"), listing.size()));
    return check;
}

QStringList findingsOf(const Crosscheck& check, bool withPlaces)
{
    QStringList all;
    for (const Discrepancy& found : check.discrepancies) {
        if (found.rule != "never-cited")
            all << toQString(found.rule) + ' ' + QString::number(found.number) +
                       (withPlaces ? ' ' + found.place.words().toString() : "");
    }
    return all;
}

} // namespace st26
