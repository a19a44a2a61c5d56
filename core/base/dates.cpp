#include "core/base/dates.h"

#include "core/base/strings.h"

#include <QDate>

namespace st26 {
namespace {

/// From 1 for an English month name or its first three or more letters, else 0.
int monthOf(std::string_view word)
{
    constexpr std::array<std::string_view, 12> months{"january",   "february", "march",    "april",
                                                      "may",       "june",     "july",     "august",
                                                      "september", "october",  "november", "december"};
    const std::string start = lowered(word);
    for (int i = 0; start.size() >= 3 && i < std::ssize(months); ++i) {
        if (months[i].starts_with(start))
            return i + 1;
    }
    return 0;
}

int numberOf(std::string_view digits)
{
    return digits.size() > 4 ? 0 : static_cast<int>(parseCount(digits).value_or(0));
}

/// The runs of digits and of letters.
std::vector<std::string> wordsOf(std::string_view text)
{
    std::vector<std::string> words;
    char previous = ' ';
    for (const char c : toQString(text).normalized(QString::NormalizationForm_KC).toStdString()) {
        if ((isDigit(c) && isDigit(previous)) || (isLetter(c) && isLetter(previous)))
            words.back() += c;
        else if (isDigit(c) || isLetter(c))
            words.emplace_back(1, c);
        previous = c;
    }
    std::erase_if(words, [](const std::string& w) { return w == "st" || w == "nd" || w == "rd" || w == "th"; });
    return words;
}

} // namespace

bool isIsoDate(std::string_view text)
{
    return text.size() == 10 && text[4] == '-' && text[7] == '-' &&
           QDate::isValid(numberOf(text.substr(0, 4)), numberOf(text.substr(5, 2)), numberOf(text.substr(8)));
}

std::string today()
{
    return QDate::currentDate().toString(Qt::ISODate).toStdString();
}

std::vector<std::string> readingsOfDate(std::string_view text)
{
    std::vector<std::string> readings;
    const auto add = [&](int year, int month, int day) {
        const std::string date = QDate(year, month, day).toString(Qt::ISODate).toStdString();
        if (year >= 1000 && isIsoDate(date) && std::ranges::find(readings, date) == readings.end())
            readings.push_back(date);
    };
    if (text.size() > 13 && isIsoDate(text.substr(0, 10)) && (text[10] == 'T' || text[10] == ' ') && text[13] == ':')
        return {std::string(text.substr(0, 10))};

    auto words = wordsOf(text);
    if (words.size() == 1 && words[0].size() == 8)
        words = {words[0].substr(0, 4), words[0].substr(4, 2), words[0].substr(6)};
    if (words.size() != 3)
        return readings;
    const auto month = [](const std::string& word) { return isDigit(word[0]) ? numberOf(word) : monthOf(word); };
    if (words[0].size() == 4 && isDigit(words[0][0])) {
        add(numberOf(words[0]), month(words[1]), numberOf(words[2]));
    } else if (words[2].size() == 4) {
        add(numberOf(words[2]), month(words[0]), numberOf(words[1]));
        add(numberOf(words[2]), month(words[1]), numberOf(words[0]));
    }
    return readings;
}

std::optional<std::string> fromFlatFileDate(std::string_view text)
{
    const auto words = split(text, '-');
    if (words.size() < 2 || words.size() > 3 || words.back().size() != 4 || words[words.size() - 2].size() != 3)
        return std::nullopt;
    const QDate date(numberOf(words.back()), monthOf(words[words.size() - 2]),
                     words.size() == 3 ? numberOf(words[0]) : 1);
    if (!date.isValid())
        return std::nullopt;
    return date.toString(Qt::ISODate).left(words.size() == 3 ? 10 : 7).toStdString();
}

} // namespace st26
