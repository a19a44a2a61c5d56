#include "core/import/xliff_reader.h"
#include "core/base/strings.h"
#include "core/edit/free_text.h"
#include "core/io/decoding.h"
#include "core/io/zip_archive.h"
#include "core/vocabulary/annex.h"
#include "core/xml/escaping.h"
#include "core/xml/writer.h"

namespace st26 {

namespace {

struct Unit {
    std::string id;
    Line line = 0;
    QString source{};
    QString target{};
};

struct Translations {
    QString language;
    std::vector<Unit> units;
};

Translations readXliff(const std::string& bytes)
{
    Translations file;
    const auto setLanguage = [&](const QString& tag) {
        if (file.language.isEmpty())
            file.language = tag.section('-', 0, 0).section('_', 0, 0).toLower();
    };
    // The text is UTF-8 now, whatever its declaration says.
    std::string text = decode(bytes).text;
    if (trim(text).starts_with("<?xml"))
        text.erase(0, text.find("?>") + 2);
    walkXml(QByteArray::fromStdString(text), [&](QXmlStreamReader& xml) {
        if (!xml.isStartElement())
            return;
        if (xml.name() == u"xliff" || xml.name() == u"file") {
            setLanguage(attributeOf(xml, u"trgLang") + attributeOf(xml, u"target-language"));
        } else if (xml.name() == u"trans-unit" || xml.name() == u"unit") {
            file.units.push_back({attributeOf(xml, u"id").toStdString(), static_cast<Line>(xml.lineNumber())});
        } else if (xml.name() == u"alt-trans" || xml.name() == u"matches") {
            xml.skipCurrentElement();
        } else if (!file.units.empty() && (xml.name() == u"source" || xml.name() == u"target")) {
            const bool target = xml.name() == u"target";
            if (target)
                setLanguage(attributeOf(xml, u"lang"));
            QString& side = target ? file.units.back().target : file.units.back().source;
            // XLIFF 2.0 keeps the space between sentences in a part of its own, which often has no target.
            const QString part = textWithin(xml);
            side += part;
            if (!target && part.trimmed().isEmpty())
                file.units.back().target += part;
        }
    });
    return file;
}

} // namespace

bool isXliff(std::string_view bytes)
{
    return contains(decode(std::string(bytes.substr(0, 2048))).text, "<xliff");
}

std::vector<Message> applyXliff(Draft& draft, const std::string& bytes)
{
    const Translations file = readXliff(bytes);
    const std::string known(draft.header()[Part::NonEnglishLanguage].trimmed());
    const std::string language = file.language.isEmpty() ? known : file.language.toStdString();
    if (language == "en" || !findTerm(languages(), language))
        throw Failure(
            Message::tr("The XLIFF file must name a target language other than English, by its two-letter code."));
    if (!known.empty() && known != language)
        throw Failure(Message::tr("The translations are in \"%1\", but the non-English language of the listing is "
                                  "\"%2\". A listing has only one.")
                          .with(language, known));

    Draft identified(draft.snapshot());
    identifyFreeText(identified);
    std::unordered_multimap<std::string, Address> places;
    for (const Address& place : freeTextsOf(identified.snapshot()))
        places.emplace(identified.qualifier(place).id.trimmed(), place);
    std::vector<Message> notes(1);
    std::int64_t taken = 0;
    for (const Unit& unit : file.units) {
        const auto [first, last] = places.equal_range(unit.id);
        const auto place = std::find_if(first, last, [&](const auto& one) {
            return simplified(draft.qualifier(one.second).value.view()) == simplified(unit.source.toStdString());
        });
        if (first == last) {
            notes.push_back(
                Message::tr("Line %1: the listing has no free text with the id \"%2\".").with(unit.line, unit.id));
        } else if (place == last) {
            notes.push_back(
                Message::tr("Line %1: not taken, because \"%2\" was translated and SEQ ID NO %3 now has \"%4\".")
                    .with(unit.line, excerpt(unit.source.toStdString()),
                          draft.entry(first->second.sequence).number.view(),
                          excerpt(draft.qualifier(first->second).value.view())));
        } else if (unit.target.trimmed().isEmpty()) {
            notes.push_back(
                Message::tr("Line %1: \"%2\" has no translation.").with(unit.line, excerpt(unit.source.toStdString())));
        } else {
            draft.set(place->second.at(Part::QualifierId), identified.qualifier(place->second).id);
            if (const std::string target = simplified(storable(unit.target.toStdString()));
                target != simplified(draft.qualifier(place->second).nonEnglish.view()))
                draft.set(place->second.at(Part::NonEnglishValue), target);
            ++taken;
        }
    }
    if (taken > 0)
        draft.set({Part::NonEnglishLanguage}, language);
    notes[0] = Message::tr("%n translation(s) taken.", nullptr, taken);
    return notes;
}

} // namespace st26
