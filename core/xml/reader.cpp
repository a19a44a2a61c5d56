#include "core/xml/reader.h"

#include "core/base/strings.h"
#include "core/io/decoding.h"
#include "core/io/file_kind.h"
#include "core/io/files.h"
#include "core/xml/sax_parser.h"

#include "core/io/zipped_listing.h"
#include <QDir>
#include <QFile>
#include <future>

namespace st26 {
namespace {

using Spelling = SpellingFault::Kind;

constexpr std::size_t blockSize = std::size_t{1} << 20;

bool isRightDeclaration(std::string_view declaration)
{
    std::string text = replaced(withoutSpaces(declaration), "'", "\"");
    text = replaced(replaced(text, "standalone=\"no\"", ""), "standalone=\"yes\"", "");
    return equalsIgnoringCase(text, R"(<?xmlversion="1.0"encoding="UTF-8"?>)");
}

/// Parses the blocks that `next` gives, until an empty one. They are UTF-8 with LF line ends.
ReadResult parse(const std::function<std::string()>& next, std::string_view encoding, ShortCuts shortCuts)
{
    ListingBuilder builder;
    std::string block = next();
    const std::size_t start = std::min(block.find_first_not_of(" \t\n"), block.size());
    const auto firstLine = static_cast<Line>(std::ranges::count(block.substr(0, start), '\n') + 1);
    block.erase(0, start);

    const std::string_view declaration = std::string_view(block).substr(0, block.find('>') + 1);
    if (!encoding.empty())
        builder.noteSpelling(Spelling::Encoding, encoding, 1);
    if (!declaration.starts_with("<?xml") || !isSpace(block[5]))
        builder.noteSpelling(Spelling::NoDeclaration, {}, 1);
    else if (start > 0)
        builder.noteSpelling(Spelling::LateDeclaration, {}, firstLine);
    else if (encoding.empty() && !isRightDeclaration(declaration))
        builder.noteSpelling(Spelling::WrongDeclaration, excerpt(declaration, 80), 1);

    // libxml2 would take these beginnings for other encodings, which the caller has ruled out.
    if (!block.starts_with('<') || block[1] == '\0')
        return {.malformation =
                    Malformation{.line = firstLine, .message = Message::tr("The file is not well-formed XML.")}};
    SaxParser parser(builder, firstLine, shortCuts);
    while (parser.feed(block, block.empty()) && !block.empty())
        block = next();
    if (parser.malformation())
        return {.malformation = parser.malformation()};
    return {builder.finish()};
}

/// `bytes` are left undecoded, for the user to see; the repair decodes them as guessed.
ReadResult guessedEncoding(std::string bytes)
{
    if (bytes.starts_with(utf8Mark))
        bytes.erase(0, utf8Mark.size());
    normaliseLineEnds(bytes);
    const Decoded decoded = decode(bytes);
    const std::size_t at = decoded.guessedAt.value_or(0);
    const std::size_t start = bytes.find_last_of(">\"\n", at) + 1;
    const std::string sample =
        excerpt(std::string_view(decoded.text).substr(start, decoded.text.find_first_of("<\n", at) - start));
    Malformation malformation = malformationAt(
        bytes, at,
        Message::tr("The file must be UTF-8, but the byte 0x%1 here is not. It was probably saved as %2, in which this "
                    "reads \"%3\".")
            .with(codePointName(static_cast<unsigned char>(bytes[at])).substr(4), decoded.encoding, sample));
    malformation.kind = Malformation::Kind::Encoding;
    malformation.repair = {Message::tr("Read the file as %1").with(decoded.encoding),
                           {{0, bytes.size(), decoded.text}}};
    return {{}, std::move(malformation), std::move(bytes)};
}

/// Reads a UTF-8 file block by block, each while the one before is parsed.
ReadResult stream(QFile& file, const Progress& progress)
{
    Digester digester;
    bool afterCr = false;
    const auto read = [&] {
        const bool first = file.pos() == 0;
        std::string block = readBlock(file, blockSize);
        digester.add(block);
        if (first && block.starts_with(utf8Mark))
            block.erase(0, utf8Mark.size());
        normaliseLineEnds(block, afterCr);
        return block;
    };
    const auto size = static_cast<double>(file.size());
    double done = 0;
    std::future<std::string> ahead = std::async(std::launch::deferred, read);
    ReadResult result = parse(
        [&] {
            if (progress)
                progress(std::min(1.0, done / size));
            std::string block = ahead.get();
            done += static_cast<double>(block.size());
            if (!block.empty())
                ahead = std::async(size > blockSize ? std::launch::async : std::launch::deferred, read);
            return block;
        },
        {}, ShortCuts::Allowed);
    if (ahead.valid())
        ahead.wait();
    result.digest = digester.finish();
    return result;
}

ReadResult load(QFile& file, const Progress& progress)
{
    if (!file.isSequential()) {
        const std::string start = file.peek(1024).toStdString();
        if (namesUtf8(declaredEncodingOf(
                std::string_view(start).substr(start.starts_with(utf8Mark) ? utf8Mark.size() : 0)))) {
            if (ReadResult result = stream(file, progress); !result.malformation)
                return result;
            file.seek(0);
        }
    }
    // Other encodings, and the diagnosis of a fault, need the whole text at once.
    std::string bytes = readRest(file);
    if (std::optional<ZippedListing> zipped = kindOfFile(bytes) == FileKind::Zip ? listingInZip(bytes) : std::nullopt)
        bytes = std::move(zipped->bytes);
    FileDigest digest = digestOf(bytes);
    ReadResult result = readListing(std::move(bytes), progress);
    result.digest = std::move(digest);
    return result;
}

} // namespace

ReadResult readListing(std::string bytes, const Progress& progress, ShortCuts shortCuts)
{
    if (const FileKind kind = kindOfFile(bytes); isBinary(kind) && wideEncodingOf(bytes).empty())
        return {.malformation = Malformation{Malformation::Kind::OtherFormat, 1, 0, adviceFor(kind)}};
    const bool plain = wideEncodingOf(bytes).empty() && !firstInvalidUtf8(bytes);
    Decoded decoded = decode(plain ? std::exchange(bytes, {}) : bytes);
    if (decoded.guessedAt && kindOfFile(decoded.text) == FileKind::Xml)
        return guessedEncoding(std::move(bytes));
    normaliseLineEnds(decoded.text);

    const auto parseText = [&](ShortCuts allowed) {
        std::size_t done = 0;
        return parse(
            [&] {
                if (progress && done > 0)
                    progress(static_cast<double>(done) / static_cast<double>(decoded.text.size()));
                std::string block = decoded.text.substr(done, blockSize);
                done += block.size();
                return block;
            },
            decoded.encoding, allowed);
    };
    ReadResult result = parseText(shortCuts);
    if (result.malformation && shortCuts == ShortCuts::Allowed)
        result = parseText(ShortCuts::None);
    if (result.malformation) {
        result.malformation = diagnose(decoded.text, std::move(*result.malformation));
        result.source = std::move(decoded.text);
    }
    return result;
}

ReadResult loadListing(const QString& path, const Progress& progress)
{
    QFile file(path);
    openForReading(file);
    try {
        return load(file, progress);
    } catch (const Failure& failure) {
        if (file.error() != QFile::NoError)
            throw;
        throw Failure(Message::tr("%1 cannot be read: %2").with(QDir::toNativeSeparators(path), failure.message()));
    }
}

std::string sourceTextOf(std::string bytes)
{
    std::string text = decode(std::move(bytes)).text;
    normaliseLineEnds(text);
    return text;
}

} // namespace st26
