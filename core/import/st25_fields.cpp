#include "core/import/st25_fields.h"
#include "core/base/dates.h"
#include "core/base/latin.h"
#include "core/base/script.h"
#include "core/base/strings.h"
#include "core/xml/escaping.h"

namespace st26 {

namespace {

std::string_view withoutLabel(std::string_view text)
{
    constexpr auto labels = std::to_array<std::string_view>({"GENERAL INFORMATION",
                                                             "APPLICANT",
                                                             "TITLE OF INVENTION",
                                                             "FILE REFERENCE",
                                                             "CURRENT APPLICATION NUMBER",
                                                             "CURRENT FILING DATE",
                                                             "PRIOR APPLICATION NUMBER",
                                                             "PRIOR FILING DATE",
                                                             "NUMBER OF SEQ ID NOS",
                                                             "SOFTWARE",
                                                             "SEQUENCE CHARACTERISTICS",
                                                             "SEQ ID NO",
                                                             "LENGTH",
                                                             "TYPE",
                                                             "ORGANISM",
                                                             "FEATURE",
                                                             "NAME/KEY",
                                                             "LOCATION",
                                                             "OTHER INFORMATION",
                                                             "SEQUENCE"});
    for (const std::string_view label : labels) {
        const std::string_view rest = text.starts_with(label) ? trim(text.substr(label.size())) : "";
        if (rest.starts_with(':'))
            return trim(rest.substr(1));
        if (label == "SEQ ID NO" && !rest.empty() && allDigits(rest))
            return rest;
    }
    return text;
}

struct Application {
    Line line = 0;
    std::string number{};
    std::string date{};
};

void setApplication(Header& header, Part container, const Application& application, Importer& importer)
{
    const std::span<const Part> parts = childrenOf(container);
    const auto lose = [&](const std::string& text) {
        if (!text.empty())
            importer.leftOut(Message::tr("%1: \"%2\"", "field and value").with(labelOf(container), text),
                             application.line);
    };
    if (std::ranges::none_of(application.number, isDigit))
        return lose(simplified(application.number + ' ' + application.date));
    std::string_view number = application.number;
    const std::string_view code = number.substr(number.starts_with("PCT/") ? 4 : 0, 2);
    if (findTerm(offices(), code) && (number.starts_with("PCT/") || (number.size() > 2 && !isLetter(number[2])))) {
        header[parts[0]] = code;
        if (number.starts_with("PCT/"))
            importer.assumed(Message::tr("The office of %1 is taken to be %2.").with(number, code), application.line);
        else
            number = trim(number.substr(2));
    }
    header[parts[1]] = number;
    const auto dates = readingsOfDate(application.date);
    if (std::ranges::none_of(application.date, isDigit))
        lose(application.date);
    else
        header[parts[2]] = dates.size() == 1 ? dates[0] : application.date;
}

void setApplicant(Header& header, const St25Field& field, Importer& importer)
{
    std::string all;
    for (std::size_t i = 0; i < field.lines.size(); ++i) {
        // PatentIn ends a wrapped line with a space. Lines are views of one text, so that is still there.
        const std::string_view line = field.lines[i];
        const bool wrapped = i + 1 < field.lines.size() && !line.empty() && *(line.data() + line.size()) == ' ' &&
                             line.size() + field.lines[i + 1].substr(0, field.lines[i + 1].find(' ')).size() > 55;
        all.append(line).push_back(wrapped ? ' ' : ';');
    }
    for (const std::string_view name : split(all, ';')) {
        if (trim(name).empty())
            continue;
        if (header[Part::Applicant].present()) {
            importer.leftOut(
                Message::tr("Only the first applicant is named in ST.26. If this is the rest of that name, add it: %1")
                    .with(trim(name)),
                field.line);
            continue;
        }
        header[Part::Applicant] = storable(simplified(name));
        header[Part::ApplicantLanguage] = languageOfScript(toQString(name));
    }
}

} // namespace

std::string St25Field::value() const
{
    return storable(simplified(withPlainPunctuation(joined(lines, " "))));
}

std::vector<St25Field> st25FieldsOf(std::string_view text, Importer& importer)
{
    std::vector<St25Field> fields;
    for (LineReader lines(text); lines.next();) {
        const std::string_view line = trim(lines.line());
        if (line.size() >= 5 && line[0] == '<' && line[4] == '>' && allDigits(line.substr(1, 3)))
            fields.push_back({static_cast<int>(parseCount(line.substr(1, 3)).value_or(0)),
                              lines.number(),
                              {withoutLabel(trim(line.substr(5)))}});
        else if (!line.empty() && !fields.empty())
            fields.back().lines.push_back(line);
        else if (!line.empty() && !equalsIgnoringCase(simplified(line), "sequence listing") &&
                 !(line.size() < 20 && (contains(line, "配列表") || contains(line, "序列表"))))
            importer.leftOut(Message::tr("This line belongs to no sequence: %1").with(line), lines.number());
    }
    return fields;
}

Header st25HeaderOf(std::span<const St25Field> fields, Importer& importer)
{
    Header header;
    Application current;
    std::vector<Application> priorities;
    for (const St25Field& field : fields) {
        const std::string value = field.value();
        if (value.empty() || field.tag == 160)
            continue;
        if (field.tag == 110)
            setApplicant(header, field, importer);
        else if (field.tag == 120)
            header.titles.push_back({value, languageOfScript(toQString(value))});
        else if (field.tag == 130)
            header[Part::FileReference] = value;
        else if (field.tag == 140)
            current = {field.line, value, current.date};
        else if (field.tag == 141)
            current.date = value;
        else if (field.tag == 150)
            priorities.push_back({field.line, value});
        else if (field.tag == 151 && !priorities.empty() && priorities.back().date.empty())
            priorities.back().date = value;
        else
            importer.note(field.tag == 170 ? NoteKind::Converted : NoteKind::LeftOut,
                          Message::tr("ST.26 has no place for <%1> %2").with(field.tag, value), field.line);
    }
    // Characters alone do not tell Chinese from Japanese.
    if (!header.titles.empty() && header[Part::ApplicantLanguage] != header.titles[0].language &&
        header.titles[0].language == "ja" && header[Part::ApplicantLanguage] == "zh")
        header[Part::ApplicantLanguage] = "ja";
    if (!header.titles.empty() || header[Part::Applicant].present())
        importer.assumed(
            Message::tr("The languages of the applicant's name and of the title are judged from their script."),
            fields.front().line);
    setApplication(header, Part::Application, current, importer);
    std::ranges::stable_sort(priorities, {}, [](const Application& priority) {
        const auto dates = readingsOfDate(priority.date);
        return dates.empty() ? "9" : dates[0];
    });
    for (const Application& priority : priorities) {
        if (&priority == priorities.data())
            setApplication(header, Part::Priority, priority, importer);
        else
            importer.leftOut(Message::tr("Only the earliest priority is named in ST.26, and not %1 of %2.")
                                 .with(priority.number, priority.date),
                             priority.line);
    }
    return header;
}

} // namespace st26
