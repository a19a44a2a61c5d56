#include "core/io/decoding.h"

#include "core/base/strings.h"

#include <uchardet/uchardet.h>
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

/// The values and cells that have bytes outside ASCII. The markup and residues around them would drown them, and
/// uchardet says nothing of fewer than some dozens of characters, so a short sample is repeated.
std::string sampleOf(std::string_view bytes)
{
    constexpr std::size_t reach = 40;
    std::string sample;
    for (std::size_t at = 0, done = 0; at < bytes.size() && sample.size() < 20'000; ++at) {
        if (isAscii(bytes[at]))
            continue;
        const std::string_view before = bytes.substr(done, at - done).substr(at - done > reach ? at - done - reach : 0);
        done = std::min({bytes.find_first_of("\t\r\n<\";", at), bytes.size(), at + 2000});
        while (done > at + reach && std::ranges::all_of(bytes.substr(done - reach, reach), isAscii))
            done -= reach / 2;
        sample.append(before.substr(before.find_last_of("\t\r\n>\";,") + 1))
            .append(bytes.substr(at, done - at))
            .append(" ");
        at = done;
    }
    for (const std::string once = sample; !once.empty() && sample.size() < 1000;)
        sample += once;
    return sample;
}

/// Under the name of the Windows code page, which has more characters. Empty if uchardet has no guess.
std::string detected(std::string_view bytes)
{
    const std::string sample = sampleOf(bytes);
    const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), sample.data(), sample.size());
    uchardet_data_end(detector.get());
    const std::string name = lowered(uchardet_get_charset(detector.get()));
    constexpr auto names =
        std::to_array<std::pair<std::string_view, std::string_view>>({{"shift_jis", "Shift_JIS"},
                                                                      {"euc-jp", "EUC-JP"},
                                                                      {"gb18030", "GBK"},
                                                                      {"big5", "Big5"},
                                                                      {"uhc", "windows-949"},
                                                                      {"euc-kr", "windows-949"},
                                                                      {"windows-1251", "windows-1251"},
                                                                      {"mac-cyrillic", "windows-1251"},
                                                                      {"koi8-r", "KOI8-R"}});
    if (const auto known = std::ranges::find(names, name, &std::pair<std::string_view, std::string_view>::first);
        known != names.end())
        return std::string(known->second);
    // A few accents fit many code pages, and Western text is by far the most likely.
    return std::ranges::count_if(bytes, std::not_fn(isAscii)) >= 40 && name != "iso-8859-1" && name != "iso-8859-15" &&
                   name != "utf-8"
               ? name
               : "";
}

Decoded guess(std::string_view bytes, std::size_t firstBad)
{
    std::string mixed = decodeMixed(bytes);
    const bool mostlyUtf8 = (mixed.size() - bytes.size()) * 3 <
                            static_cast<std::size_t>(std::ranges::count_if(bytes, std::not_fn(isAscii)));
    if (mostlyUtf8)
        return {std::move(mixed), "windows-1252", firstBad};
    // A listing names the languages that it is in.
    std::vector<std::string> candidates;
    for (const auto& [language, encoding] :
         {std::pair("ja", "Shift_JIS"), {"zh", "GBK"}, {"ko", "windows-949"}, {"ru", "windows-1251"}}) {
        if (contains(bytes, "Code=\"" + std::string(language) + '"'))
            candidates.emplace_back(encoding);
    }
    candidates.insert(candidates.size() == 1 ? candidates.end() : candidates.begin(), detected(bytes));
    // Full-width digits are too few words for uchardet: here the 10 of the ST.25 fields <110> and <210>.
    if (contains(bytes, "\x82\x50\x82\x4F\x81\x84"))
        candidates.emplace(candidates.begin(), "Shift_JIS");
    for (const std::string& encoding : candidates) {
        if (auto text = encoding.empty() ? std::nullopt : decodeAs(bytes, encoding))
            return {std::move(*text), encoding, firstBad};
    }
    return {std::move(mixed), "windows-1252", firstBad};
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
