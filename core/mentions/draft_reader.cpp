#include "core/mentions/draft_reader.h"
#include "core/base/parallel.h"
#include "core/mentions/prose.h"
#include "core/mentions/table_reader.h"
#include <thread>
#include <unordered_set>

namespace st26 {

namespace {

/// Ranges of blocks that can be read apart: a table, or paragraphs up to the end of a sentence.
std::vector<std::pair<int, int>> piecesOf(const Content& content)
{
    constexpr qsizetype usualSize = 20'000;
    std::vector<std::pair<int, int>> pieces;
    qsizetype size = 0;
    for (int index = 0; index < std::ssize(content.blocks); ++index) {
        const Block& block = content.blocks[index];
        const Block* before = index == 0 ? nullptr : &content.blocks[index - 1];
        const QStringView last = before ? QStringView(before->paragraph.text).trimmed() : QStringView();
        const bool stops = last.endsWith(u'.') || last.endsWith(u'。');
        if (!before || !block.rows.empty() || !before->rows.empty() || (size > usualSize && stops) ||
            (block.place.kind == Place::Kind::Note && block.place.name != before->place.name)) {
            pieces.emplace_back(index, index);
            size = 0;
        }
        pieces.back().second = index + 1;
        size += block.paragraph.text.size();
    }
    return pieces;
}

/// Letters that are a sequence in one place are one wherever they stand.
void spreadCertainty(std::vector<Mention>& mentions)
{
    std::unordered_set<std::string_view> taken;
    for (const Mention& mention : mentions) {
        if (mention.taken() && mention.written.size() < 24)
            taken.insert(mention.written);
    }
    for (Mention& mention : mentions) {
        if (!mention.taken() && (mention.cited || mention.standing == Mention::Standing::Possible) &&
            taken.contains(mention.written))
            mention.standing = Mention::Standing::Likely;
    }
}

} // namespace

Mentions mentionsInDraft(const Content& content, std::int64_t listed, const Progress& progress)
{
    SequenceFinder finder;
    std::int64_t size = 0;
    for (const Block& block : content.blocks) {
        finder.learnWords(block.paragraph.text);
        for (const Row& row : std::span(block.rows).first(std::min<std::size_t>(block.rows.size(), 200))) {
            for (const Cell& cell : row.cells)
                finder.learnWords(cell.text);
        }
        size += std::ssize(block.rows);
    }
    const TableOptions options{.sheet = false, .thousands = (listed > 0 ? listed : size) >= 1000};
    const std::vector<std::pair<int, int>> pieces = piecesOf(content);
    std::vector<Mentions> parts(pieces.size());
    const std::thread::id caller = std::this_thread::get_id();
    inParallel(static_cast<int>(pieces.size()), 1, [&](int from, int to) {
        for (int index = from; index < to; ++index) {
            if (progress && std::this_thread::get_id() == caller)
                progress(static_cast<double>(index) / static_cast<double>(pieces.size()));
            const auto [begin, end] = pieces[index];
            if (const Table& table = content.blocks[begin].rows; !table.empty()) {
                parts[index] =
                    mentionsInTable(content, begin, sectionsOf(table, finder, {.sheet = false}), finder, options);
                continue;
            }
            Prose prose(content);
            for (int block = begin; block < end; ++block)
                prose.add({block});
            parts[index] = prose.find(finder, options.thousands);
        }
    });
    Mentions all;
    for (Mentions& part : parts)
        all.append(std::move(part));
    spreadCertainty(all.sequences);
    return all;
}

} // namespace st26
