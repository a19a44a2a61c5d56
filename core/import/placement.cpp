#include "core/import/placement.h"
#include "core/base/strings.h"
#include "core/edit/coding.h"
#include "core/edit/sequences.h"
#include "core/import/numbering.h"

namespace st26 {

namespace {

using Format = Imported::Format;

void fillHeader(Draft& draft, const Header& header)
{
    const auto fill = [&](std::initializer_list<Part> parts) {
        if (std::ranges::all_of(parts, [&](Part part) { return draft.header()[part].blank(); })) {
            for (const Part part : parts)
                draft.set({part}, header[part]);
        }
    };
    fill({Part::OriginalLanguage, Part::NonEnglishLanguage});
    fill({Part::ApplicationOffice, Part::ApplicationNumber, Part::ApplicationDate});
    fill({Part::FileReference});
    fill({Part::PriorityOffice, Part::PriorityNumber, Part::PriorityDate});
    fill({Part::Applicant, Part::ApplicantLanguage, Part::ApplicantLatin});
    fill({Part::Inventor, Part::InventorLanguage, Part::InventorLatin});
    if (header.titles.empty() || !std::ranges::all_of(draft.header().titles, &Text::blank, &Title::text))
        return;
    while (!draft.header().titles.empty())
        draft.remove({Part::Title, -1, -1, 0});
    for (const Title& title : header.titles)
        draft.insert({Part::Title}, title);
}

void takeHeader(Draft& draft, Imported& source, bool empty)
{
    const std::vector<Title> before = draft.header().titles;
    if (source.header && empty)
        fillHeader(draft, *source.header);
    if (source.format == Format::Draft && draft.header().titles != before)
        source.log.push_back(
            {NoteKind::Assumed, -1, 0,
             Message::tr("The title is taken from the document: %1").with(draft.header().titles[0].text.view())});
    else if (source.header && !empty && source.format != Format::Draft)
        source.log.push_back({NoteKind::LeftOut, -1, 0,
                              Message::tr("The general information is not taken, as the listing has its own.")});
}

/// The sequences of a listing name each other by number, so each listing is numbered by itself.
bool isListing(const Imported& source)
{
    return source.format == Format::St26 || source.format == Format::St25;
}

} // namespace

int addImported(Draft& draft, int at, std::span<Imported> sources, const Placing& placing)
{
    const bool empty = draft.size() == 0;
    for (auto begin = sources.begin(); begin != sources.end();) {
        const auto end = isListing(*begin) ? begin + 1 : std::find_if(begin, sources.end(), isListing);
        std::for_each(begin, end, [&](Imported& source) { takeHeader(draft, source, empty); });
        Numbering numbering = numberRecords(draft, at, {begin, end}, placing);
        for (const auto& [index, entry] : numbering.filled) {
            draft.replaceSequence(index, *entry.sequence);
            draft.setLabel(index, entry.label);
        }
        const int count = static_cast<int>(numbering.added.size());
        if (count > 0)
            insertSequences(draft, at, std::move(numbering.added));
        at += count;
        begin = end;
    }
    const int before = draft.size();
    const auto hasGenes = [](const Imported& source) {
        return source.format == Format::FlatFile || source.format == Format::SnapGene;
    };
    if (std::ranges::none_of(sources, hasGenes))
        return 0;
    const Listing placed = draft.snapshot();
    Translator translator(draft);
    for (const Imported& source : sources) {
        for (const Record& record : source.records) {
            const int s =
                hasGenes(source) && record.fate == Record::Fate::Added ? placed.indexOfNumber(record.given) : -1;
            for (int f = 0; s >= 0 && f < std::ssize(draft.sequence(s).features); ++f) {
                if (draft.sequence(s).features[f].find("translation") >= 0)
                    translator.link({Part::Feature, s, f});
            }
        }
    }
    if (draft.size() > before)
        sources.back().log.push_back({NoteKind::Converted, -1, 0,
                                      Message::tr("%n protein(s) of CDS features appended, from SEQ ID NO %1 (¶92).",
                                                  nullptr, draft.size() - before)
                                          .with(draft.entry(before).number.view())});
    return draft.size() - before;
}

} // namespace st26
