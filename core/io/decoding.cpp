#include "core/io/decoding.h"

#include "core/base/strings.h"

#include <unicode/ucnv.h>

namespace st26 {
namespace {

using namespace std::string_view_literals;

/// Valid UTF-8 stays; each other byte is read as Windows-1252, as when Word's text is pasted into a UTF-8 file.
std::string decodeMixed(std::string_view bytes)
{
    static const auto upperHalf = [] {
        std::array<std::string, 128> characters;
        for (std::size_t i = 0; i < characters.size(); ++i)
            characters[i] = decodeAs(std::string(1, static_cast<char>(0x80 + i)), "windows-1252").value_or("\uFFFD");
        return characters;
    }();
    std::string text;
    while (const auto bad = firstInvalidUtf8(bytes)) {
        text.append(bytes.substr(0, *bad)).append(upperHalf[static_cast<unsigned char>(bytes[*bad]) - 0x80]);
        bytes.remove_prefix(*bad + 1);
    }
    return text.append(bytes);
}

/// The share of the characters outside ASCII that lie between two code points.
double shareWithin(std::string_view text, char32_t first, char32_t last)
{
    double inside = 0;
    double all = 0;
    for (std::size_t at = 0; at < text.size();) {
        const char32_t c = nextCodePoint(text, at);
        all += c >= 0x80 ? 1 : 0;
        inside += c >= first && c <= last ? 1 : 0;
    }
    return all == 0 ? 0 : inside / all;
}

/// Western text has its bytes above 127 one at a time; other scripts have them in runs.
bool hasRunsOfHighBytes(std::string_view bytes)
{
    std::size_t high = 0;
    std::size_t paired = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i) {
        high += isAscii(bytes[i]) ? 0 : 1;
        paired += i >= 2 && !isAscii(bytes[i]) && !isAscii(bytes[i - 2]) ? 1 : 0;
    }
    return paired * 2 >= high;
}

Decoded guess(std::string_view bytes, std::size_t firstBad)
{
    const auto names = [&](std::string_view language) {
        return contains(bytes, "Code=\"" + std::string(language) + '"');
    };
    const std::string mixed = decodeMixed(bytes);
    const bool mostlyUtf8 = (mixed.size() - bytes.size()) * 3 <
                            static_cast<std::size_t>(std::ranges::count_if(bytes, std::not_fn(isAscii)));
    if (!mostlyUtf8 && hasRunsOfHighBytes(bytes)) {
        // GBK text read as Shift_JIS comes out as half-width katakana, which real Japanese text seldom has.
        if (auto text = decodeAs(bytes, "Shift_JIS"); text && shareWithin(*text, 0xFF61, 0xFF9F) < 0.2)
            return {std::move(*text), "Shift_JIS", firstBad};
        std::string encoding = "GBK";
        if (names("ru") || names("ko"))
            encoding = names("ru") ? "windows-1251" : "windows-949";
        if (auto text = decodeAs(bytes, encoding))
            return {std::move(*text), encoding, firstBad};
    }
    return {mixed, "windows-1252", firstBad};
}

} // namespace

std::string_view wideEncodingOf(std::string_view start)
{
    if (start.starts_with("\xFF\xFE\0\0"sv))
        return "UTF-32LE";
    if (start.starts_with("\0\0\xFE\xFF"sv))
        return "UTF-32BE";
    if (start.size() < 4)
        return {};
    if (start.starts_with("\xFF\xFE") || (start[0] != 0 && start[1] == 0 && start[2] != 0 && start[3] == 0))
        return "UTF-16LE";
    if (start.starts_with("\xFE\xFF") || (start[0] == 0 && start[1] != 0 && start[2] == 0 && start[3] != 0))
        return "UTF-16BE";
    return {};
}

std::string_view declaredEncodingOf(std::string_view start)
{
    start = trim(start.substr(0, 1024));
    if (!start.starts_with("<?xml"))
        return {};
    start = start.substr(0, start.find("?>"));
    const auto open = start.find_first_of("\"'", start.find("encoding"));
    if (open == std::string_view::npos)
        return {};
    return start.substr(open + 1, start.find(start[open], open + 1) - open - 1);
}

bool namesUtf8(std::string_view encoding)
{
    return equalsIgnoringCase(encoding, "UTF-8");
}

std::optional<std::size_t> firstInvalidUtf8(std::string_view bytes)
{
    for (std::size_t at = 0; at < bytes.size();) {
        const std::size_t start = at;
        if (isAscii(bytes[at]))
            ++at;
        else if (nextCodePoint(bytes, at) == invalidCodePoint)
            return start;
    }
    return std::nullopt;
}

std::optional<std::string> decodeAs(std::string_view bytes, const std::string& encoding)
{
    UErrorCode status = U_ZERO_ERROR;
    const icu::LocalUConverterPointer source(ucnv_open(encoding.c_str(), &status));
    const icu::LocalUConverterPointer target(ucnv_open("UTF-8", &status));
    ucnv_setToUCallBack(source.getAlias(), UCNV_TO_U_CALLBACK_STOP, nullptr, nullptr, nullptr, &status);
    if (U_FAILURE(status) != 0)
        return std::nullopt;

    std::string text;
    std::array<UChar, 1024> pivot{};
    UChar* pivotRead = pivot.data();
    UChar* pivotWrite = pivot.data();
    std::vector<char> block(std::min<std::size_t>(bytes.size() * 4 + 16, 1 << 16));
    const char* in = bytes.empty() ? "" : bytes.data();
    const char* end = in + bytes.size();
    do {
        status = U_ZERO_ERROR;
        char* out = block.data();
        ucnv_convertEx(target.getAlias(), source.getAlias(), &out, block.data() + block.size(), &in, end, pivot.data(),
                       &pivotRead, &pivotWrite, pivot.data() + pivot.size(), 0, 1, &status);
        text.append(block.data(), out);
    } while (status == U_BUFFER_OVERFLOW_ERROR);
    if (U_FAILURE(status) != 0)
        return std::nullopt;
    return text.starts_with(utf8Mark) ? text.substr(utf8Mark.size()) : text;
}

Decoded decode(std::string bytes)
{
    if (const std::string wide(wideEncodingOf(bytes)); !wide.empty()) {
        // A file cut off in the middle of a character is still read up to the cut.
        const std::size_t unit = wide.starts_with("UTF-16") ? 2 : 4;
        if (auto text = decodeAs(std::string_view(bytes).substr(0, bytes.size() / unit * unit), wide))
            return {std::move(*text), wide};
    }
    if (bytes.starts_with(utf8Mark))
        bytes.erase(0, utf8Mark.size());

    std::string declared(declaredEncodingOf(bytes));
    const auto firstBad = firstInvalidUtf8(bytes);
    if (!firstBad && !(lowered(declared).starts_with("iso-2022") && contains(bytes, '\x1B')))
        return {std::move(bytes)};
    // Programs that write Windows-1252 commonly call it Latin-1, which has only control characters where they differ.
    if (equalsIgnoringCase(declared, "ISO-8859-1") || equalsIgnoringCase(declared, "latin1"))
        declared = "windows-1252";
    if (!declared.empty() && !lowered(declared).starts_with("utf")) {
        if (auto text = decodeAs(bytes, declared))
            return {std::move(*text), declared};
    }
    return guess(bytes, firstBad.value_or(0));
}

void normaliseLineEnds(std::string& text, bool& afterCr)
{
    if (text.empty())
        return;
    std::size_t read = afterCr && text.front() == '\n' ? 1 : 0;
    std::size_t written = 0;
    afterCr = text.back() == '\r';
    while (read < text.size()) {
        const std::size_t end = std::min(text.find('\r', read), text.size());
        if (written != read)
            std::memmove(&text[written], &text[read], end - read);
        written += end - read;
        read = end;
        if (end < text.size()) {
            read += text[end + 1] == '\n' ? 2 : 1;
            text[written++] = '\n';
        }
    }
    text.resize(written);
}

void normaliseLineEnds(std::string& text)
{
    bool afterCr = false;
    normaliseLineEnds(text, afterCr);
}

} // namespace st26
