#include "core/base/strings.h"
#include "core/import/readers.h"
#include "core/notation/evidence.h"
#include "core/notation/parser.h"
#include "core/notation/words.h"

namespace st26 {

namespace {

/// The value of "[name=value]" in a header.
std::string_view modifierOf(std::string_view header, std::string_view name)
{
    const std::size_t start =
        contains(header, '[') ? lowered(header).rfind('[' + std::string(name) + '=') : std::string::npos;
    if (start == std::string::npos)
        return {};
    const std::string_view rest = header.substr(start + name.size() + 2);
    std::size_t end = 0;
    for (int depth = 1; end < rest.size() && (depth += rest[end] == '[' ? 1 : rest[end] == ']' ? -1 : 0) > 0;)
        ++end;
    return trim(rest.substr(0, end));
}

std::string_view organismOf(std::string_view header)
{
    const std::size_t start = header.find("OS=");
    if (const std::string_view tagged = modifierOf(header, "organism");
        !tagged.empty() || start == std::string_view::npos || (start > 0 && !isSpace(header[start - 1])))
        return tagged;
    const std::string_view rest = header.substr(start + 3);
    const std::size_t next = rest.find('=');
    return trim(rest.substr(0, next == std::string_view::npos ? next : rest.find_last_of(" \t", next)));
}

void addRecord(Importer& importer, const Importer::Stated& stated, std::string_view name)
{
    auto sequence = importer.sequenceOf(stated);
    if (sequence && importer.options.namesAsNotes)
        addNote(sequence->features[0], name);
    if (sequence)
        importer.keep(std::move(*sequence));
}

bool isComment(std::string_view line)
{
    return line.starts_with(';') || line.starts_with('#');
}

/// Calls `add` with each header and the text under it.
void forEachRecord(std::string_view text, char mark, Importer& importer,
                   const std::function<void(Importer&, Line, std::string_view, std::string_view)>& add)
{
    const auto leaveOut = [](Importer& own, std::string_view line, Line number) {
        own.leftOut(Message::tr("This line belongs to no sequence: %1").with(excerpt(line, 200)), number);
    };
    std::vector<std::pair<Line, const char*>> starts;
    for (LineReader lines(text); lines.next();) {
        if (const std::string_view line = trim(lines.line()); line.starts_with(mark))
            starts.emplace_back(lines.number(), line.data());
        else if (starts.empty() && !line.empty())
            leaveOut(importer, line, lines.number());
    }
    starts.emplace_back(0, text.data() + text.size());
    importer.readEach(static_cast<int>(starts.size()) - 1, [&](Importer& own, int index) {
        const auto [start, begin] = starts[index];
        LineReader lines({begin, starts[index + 1].second});
        lines.next();
        const std::string_view header = trim(lines.line()).substr(1);
        std::string body;
        std::vector<std::pair<Line, std::string_view>> comments;
        while (lines.next()) {
            if (const std::string_view line = trim(lines.line()); isComment(line))
                comments.emplace_back(start + lines.number() - 1, line);
            else
                body.append(line).push_back('\n');
        }
        add(own, start, header, body);
        for (const auto& [number, comment] : comments)
            leaveOut(own, comment, number);
    });
}

/// Judges the lines that are no headers.
std::optional<Molecule> neighboursIn(std::string_view text)
{
    std::vector<std::string_view> lines = split(text.substr(0, 1 << 16), '\n');
    std::erase_if(lines, [&](std::string_view line) { return trim(line).starts_with('>'); });
    return moleculeOfNeighbours(lines);
}

} // namespace

void readFasta(std::string_view text, Importer& importer)
{
    const auto neighbours = neighboursIn(text);
    forEachRecord(text, '>', importer, [&](Importer& own, Line line, std::string_view header, std::string_view body) {
        own.open(line, header, numberInName(header));
        const std::string_view type = modifierOf(header, "moltype");
        const std::string_view molType = moleculeOfMolType(type) ? type : modifierOf(header, "mol_type");
        addRecord(own,
                  {.residues = body,
                   .molecule = parseMoltype(type) ? parseMoltype(type) : moleculeOfMolType(molType),
                   .organism = organismOf(header),
                   .molType = molType,
                   .source = Context::Source::Fasta,
                   .reversed = contains(header, '3') && saysReversed(header),
                   .neighbours = neighbours},
                  header);
    });
}

void readMultiSequence(std::string_view text, Importer& importer)
{
    forEachRecord(text, '<', importer, [&](Importer& own, Line line, std::string_view header, std::string_view body) {
        const std::size_t end = header.rfind('>');
        auto fields = split(header.substr(0, end), ';');
        own.open(line, fields[0], numberInName(fields[0]));
        if (end == std::string_view::npos || fields.size() > 3)
            return own.damaged(Message::tr("A header must have the form <name; DNA, RNA or AA; organism>."));
        fields.resize(3);
        const auto molecule = parseMoltype(trim(fields[1]));
        if (!molecule && !trim(fields[1]).empty())
            own.leftOut(Message::tr("\"%1\" is not a type.").with(trim(fields[1])));
        addRecord(own,
                  {std::string(header.substr(end + 1)).append(body), molecule, fields[2], {}, Context::Source::Fasta},
                  fields[0]);
    });
}

void readRawResidues(std::string_view text, bool linePerSequence, Importer& importer)
{
    std::vector<std::pair<Line, std::string_view>> filled;
    for (LineReader lines(text); lines.next();) {
        if (!trim(lines.line()).empty())
            filled.emplace_back(lines.number(), lines.line());
    }
    // A title must not become residues, though its letters are all amino acids.
    while (filled.size() > 1 && isProse(filled.front().second) && !readWritten(filled.front().second).reading) {
        importer.leftOut(Message::tr("This line belongs to no sequence: %1").with(excerpt(filled.front().second, 200)),
                         filled.front().first);
        filled.erase(filled.begin());
        if (importer.result.log.size() > 20)
            break;
    }
    std::string all;
    for (const auto& [number, line] : filled) {
        if (isProse(line) && (!linePerSequence || filled.size() == 1) && readWritten(line).refusal)
            throw Failure(Message::tr("Line %1 is not residues, and the text is in no format that can be imported: %2")
                              .with(number, excerpt(line)));
        all.append(line).push_back('\n');
    }
    if (!linePerSequence && !filled.empty()) {
        importer.open(filled.front().first, {});
        if (filled.size() > 1)
            importer.assumed(Message::tr("The %n line(s) are taken as one sequence.", nullptr, std::ssize(filled)));
        return addRecord(importer, {.residues = all, .source = Context::Source::Written}, {});
    }
    const auto neighbours = neighboursIn(text);
    for (const auto& [number, line] : filled) {
        importer.advance(number, filled.back().first);
        importer.open(number, {});
        addRecord(importer, {.residues = line, .source = Context::Source::Written, .neighbours = neighbours}, {});
    }
}

} // namespace st26
