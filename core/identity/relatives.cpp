#include "core/identity/relatives.h"

#include "core/base/parallel.h"
#include "core/base/strings.h"
#include "core/edit/coding.h"
#include "core/genetics/alphabet.h"
#include "core/genetics/translation.h"
#include "core/notation/parser.h"

#include <edlib.h>
#include <mutex>

namespace st26 {
namespace {

/// A shorter peptide turns up in some frame by chance.
constexpr std::size_t shortestInFrame = 8;

std::optional<Polymer> plainPolymerOf(const Entry& entry)
{
    const Molecule molecule = moleculeOf(*entry.sequence);
    Polymer polymer{molecule == Molecule::Protein, entry.sequence->residues.str(),
                    parseCount(entry.number.trimmed()).value_or(0)};
    const auto plain = [&] {
        return !polymer.residues.empty() &&
               std::ranges::all_of(polymer.residues, [&](char c) { return isSymbol(molecule, c); });
    };
    if (plain())
        return polymer;
    const Outcome outcome = readListed(*entry.sequence);
    if (outcome.reading && (outcome.reading->molecule == Molecule::Protein) == polymer.protein)
        polymer.residues = outcome.reading->residues;
    return plain() ? std::optional(polymer) : std::nullopt;
}

/// Those of its CDS features, or if it has none its six frames.
std::vector<std::string> translationsOf(const std::string& bases, const Sequence* sequence)
{
    std::vector<std::string> proteins;
    for (std::size_t f = 0; sequence && f < sequence->features.size(); ++f) {
        if (auto protein =
                sequence->features[f].is("CDS") ? proteinOf(*sequence, sequence->features[f]).protein : std::nullopt)
            proteins.push_back(std::move(*protein));
    }
    if (!proteins.empty())
        return proteins;
    const Residues residues(bases);
    for (int frame = 0; frame < 6 && bases.size() >= 6; ++frame) {
        CodingRegion region{{Segment{{0, residues.size()}, frame >= 3}}};
        region.skip = frame % 3;
        const std::string protein = translate(residues, region).protein;
        for (const std::string_view open : split(protein, '*')) {
            if (std::ssize(open) >= minimumLength(Molecule::Protein))
                proteins.emplace_back(open);
        }
    }
    return proteins;
}

/// Compares one sequence with the query.
class KinTest {
public:
    explicit KinTest(double least) : least_(least) {}

    std::optional<Relative> between(const Polymer& query, const Polymer& other, int index)
    {
        const std::string& a = query.residues;
        const std::string& b = other.residues;
        const Share inside{std::min(std::ssize(a), std::ssize(b)), std::max(std::ssize(a), std::ssize(b))};
        if (a.size() < b.size() ? contains(b, a) : contains(a, b))
            return Relative{index,
                            a.size() == b.size()  ? Kinship::Identical
                            : a.size() < b.size() ? Kinship::Contains
                                                  : Kinship::Fragment,
                            inside};
        const auto share = identityOf(query, other);
        return share ? std::optional(Relative{index, Kinship::Variant, *share}) : std::nullopt;
    }

    std::optional<Relative> coding(std::span<const std::string> translations, const Polymer& protein, bool isQuery,
                                   int index)
    {
        std::optional<Relative> best;
        const std::string& wanted = protein.residues;
        for (const std::string& translation : translations) {
            if (translation == wanted || (wanted.size() >= shortestInFrame && contains(translation, wanted)))
                return Relative{index, Kinship::Encodes, {std::ssize(wanted), std::ssize(wanted)}, wanted};
            const Polymer translated{true, translation};
            const auto share = isQuery ? identityOf(protein, translated) : identityOf(translated, protein);
            if (share && (!best || share->percent() > best->identity.percent()))
                best = {index, Kinship::Encodes, *share, translation};
        }
        return best;
    }

    bool tooLong = false;

private:
    /// With a share p of identical columns, and s residues in the shorter, there are at most s / p columns. The others
    /// are edits, so the edit distance is at most s (1 - p) / p. No pair beyond that can be a hit.
    std::optional<Share> identityOf(const Polymer& a, const Polymer& b)
    {
        const auto [shorter, longer] = std::minmax({std::ssize(a.residues), std::ssize(b.residues)});
        if (shorter == 0 || !Share{shorter, longer}.reaches(least_))
            return std::nullopt;
        // No more residues can be identical than the two have in common, in any order.
        std::array<std::int64_t, 256> unmatched{};
        for (const char c : a.residues)
            ++unmatched[static_cast<unsigned char>(c)];
        const auto common =
            std::ranges::count_if(b.residues, [&](char c) { return unmatched[static_cast<unsigned char>(c)]-- > 0; });
        if (!Share{common, longer}.reaches(least_))
            return std::nullopt;
        if (!fitsInMemory(shorter, longer)) {
            tooLong = true;
            return std::nullopt;
        }
        if (const double edits = static_cast<double>(shorter) * (100 - least_) / std::max(least_, 1e-6) + 1e-6;
            edits < static_cast<double>(longer)) {
            const EdlibAlignResult result = edlibAlign(
                a.residues.data(), static_cast<int>(a.residues.size()), b.residues.data(),
                static_cast<int>(b.residues.size()),
                edlibNewAlignConfig(static_cast<int>(edits), EDLIB_MODE_NW, EDLIB_TASK_DISTANCE, nullptr, 0));
            const bool distant = result.status == EDLIB_STATUS_OK && result.editDistance < 0;
            edlibFreeAlignResult(result);
            if (distant)
                return std::nullopt;
        }
        const Share share = alignGlobally(a, b).identity;
        return share.reaches(least_) ? std::optional(share) : std::nullopt;
    }

    double least_;
};

Relatives findRelatives(Relatives found, int own, const Progress& progress)
{
    const Listing& listing = found.listing;
    const Polymer& query = found.query;
    const Polymer reversed{false, query.protein ? "" : reverseComplement(query.residues)};
    const auto translations = query.protein
                                  ? std::vector<std::string>()
                                  : translationsOf(query.residues, own < 0 ? nullptr : &listing.sequence(own));
    std::mutex mutex;
    const auto examine = [&](int index) {
        const auto other = plainPolymerOf(listing.entries[index]);
        KinTest test(found.leastIdentity);
        std::optional<Relative> hit;
        if (other && other->protein == query.protein)
            hit = test.between(query, *other, index);
        else if (other && other->protein)
            hit = test.coding(translations, *other, false, index);
        else if (other)
            hit = test.coding(translationsOf(other->residues, &listing.sequence(index)), query, true, index);
        if (other && !other->protein && !query.protein && (!hit || hit->kinship == Kinship::Variant)) {
            if (const auto turned = test.between(reversed, *other, index);
                turned && (!hit || turned->identity.percent() > hit->identity.percent()))
                hit = {index, Kinship::ReverseComplement, turned->identity};
        }
        const std::scoped_lock lock(mutex);
        if (hit)
            found.hits.push_back(std::move(*hit));
        else if (!other || test.tooLong)
            found.notCompared.push_back(index);
    };
    // Rounds are short enough to be cancelled between them.
    const int round = static_cast<int>(std::clamp<double>(
        1e8 / (static_cast<double>(query.residues.size()) * static_cast<double>(query.residues.size())), 2, 4096));
    for (int first = 0; first < listing.size(); first += round) {
        if (progress)
            progress(static_cast<double>(first) / listing.size());
        inParallel(std::min(round, listing.size() - first), std::max(1, round / 32), [&](int begin, int end) {
            for (int index = first + begin; index < first + end; ++index) {
                if (index != own && !listing.sequence(index).skipped())
                    examine(index);
            }
        });
    }
    std::ranges::sort(found.hits, {},
                      [](const Relative& hit) { return std::pair(-hit.identity.percent(), hit.sequence); });
    std::ranges::sort(found.notCompared);
    return found;
}

} // namespace

Polymer polymerAt(const Listing& listing, int index)
{
    const Entry& entry = listing.entries[index];
    if (entry.sequence->skipped() || entry.sequence->residues.size() == 0)
        throw Failure((entry.sequence->skipped()
                           ? Message::tr("SEQ ID NO %1 is skipped, and has no residues to compare.")
                           : Message::tr("SEQ ID NO %1 has no residues to compare."))
                          .with(entry.number.trimmed()));
    if (auto polymer = plainPolymerOf(entry))
        return std::move(*polymer);
    throw Failure(Message::tr("SEQ ID NO %1 has characters that are not residues. Correct it first.")
                      .with(entry.number.trimmed()));
}

Polymer polymerOfQuery(std::string_view text, std::optional<Molecule> molecule)
{
    const Outcome outcome = readWritten(text, {.molecule = molecule});
    const Reading* reading = outcome.likeliest();
    if (!reading)
        throw Failure(outcome.refusal.value_or(Refusal()).message);
    const bool protein = reading->molecule == Molecule::Protein;
    for (const Alternative& other : outcome.choice) {
        if (other.reading.residues != reading->residues)
            throw Failure(
                Message::tr("The query can be read as %1, or as %2. Give its type, or write it in plain symbols.")
                    .with(summaryOf(*reading), summaryOf(other.reading)));
    }
    if (reading->residues.empty() ||
        !std::ranges::all_of(reading->residues, [&](char c) { return isSymbol(reading->molecule, c); }))
        throw Failure(Message::tr("The query must be one sequence of residues, without gaps or stops."));
    return {protein, reading->residues};
}

int indexNamed(const Listing& listing, std::string_view number)
{
    const int index = listing.indexOfNumber(parseCount(number).value_or(-1));
    if (index < 0)
        throw Failure(Message::tr("The listing has no SEQ ID NO %1.").with(excerpt(number)));
    return index;
}

Relatives relativesOf(const Listing& listing, int index, double leastIdentity, const Progress& progress)
{
    return findRelatives({listing, polymerAt(listing, index), leastIdentity}, index, progress);
}

Relatives relativesOf(const Listing& listing, Polymer query, double leastIdentity, const Progress& progress)
{
    return findRelatives({listing, std::move(query), leastIdentity}, -1, progress);
}

GlobalAlignment alignmentOf(const Relatives& relatives, const Relative& hit)
{
    Polymer a = relatives.query;
    Polymer b = polymerAt(relatives.listing, hit.sequence);
    if (hit.kinship == Kinship::ReverseComplement) {
        a.residues = reverseComplement(a.residues);
        a.form = Polymer::Form::ReverseComplement;
    } else if (hit.kinship == Kinship::Encodes) {
        Polymer& bases = a.protein ? b : a;
        bases = {true, hit.translation, bases.number, Polymer::Form::Translation};
    }
    return alignGlobally(std::move(a), std::move(b));
}

} // namespace st26
