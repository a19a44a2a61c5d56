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
    QString language{};
    QString source{};
    /// By their order in the translation.
    std::multimap<int, QString> targets{};
    /// Its translator or their tool has not marked all of it as done.
    bool unfinished = false;

    QString target() const
    {
        QString all;
        for (const auto& [order, text] : targets)
            all += text;
        return all;
    }
};

/// Without the code of inline markup, and without what a tracked change has deleted.
QString wordsWithin(QXmlStreamReader& xml)
{
    QString text;
    for (int depth = 1; depth > 0 && !xml.atEnd();) {
        if (xml.readNext() == QXmlStreamReader::Characters)
            text += xml.text();
        if (xml.isStartElement()) {
            const QStringView name = xml.name();
            if (name == u"bpt" || name == u"ept" || name == u"ph" || name == u"it" ||
                (attributeOf(xml, u"mtype") + attributeOf(xml, u"type")).contains("delet"))
                xml.skipCurrentElement();
            else
                ++depth;
        } else if (xml.isEndElement()) {
            --depth;
        }
    }
    return text;
}

bool isUnfinished(const QXmlStreamReader& xml)
{
    const QString state = attributeOf(xml, u"state");
    const QString match = attributeOf(xml, u"state-qualifier");
    const bool done = state == "translated" || state == "reviewed" || state == "final" || state == "signed-off";
    return state == "new" || state == "initial" || state.startsWith("needs-") || match.startsWith("rejected") ||
           (!done && (match == "fuzzy-match" || match.endsWith("-suggestion") || match == "leveraged-mt"));
}

class XliffReader {
public:
    void take(QXmlStreamReader& xml)
    {
        const QStringView name = xml.name();
        if (name == u"xliff" || name == u"file") {
            setLanguage(language_, attributeOf(xml, u"trgLang") + attributeOf(xml, u"target-language"));
        } else if (name == u"trans-unit" || name == u"unit") {
            units.push_back({attributeOf(xml, u"id").toStdString(), static_cast<Line>(xml.lineNumber()), language_});
            unapproved_ = attributeOf(xml, u"approved") == "no";
            parts_ = 0;
        } else if (name == u"alt-trans" || name == u"matches" || name == u"seg-source") {
            xml.skipCurrentElement();
        } else if (units.empty()) {
            return;
        } else if (name == u"segment" || name == u"ignorable") {
            readPart(xml);
        } else if (name == u"source") {
            units.back().source += wordsWithin(xml);
        } else if (name == u"target") {
            readTarget(xml);
        }
    }

    std::vector<Unit> units;

private:
    static void setLanguage(QString& language, const QString& tag)
    {
        if (!tag.isEmpty())
            language = tag.section('-', 0, 0).section('_', 0, 0).toLower();
    }

    void readTarget(QXmlStreamReader& xml)
    {
        Unit& unit = units.back();
        setLanguage(unit.language, attributeOf(xml, u"lang"));
        unit.unfinished = unit.unfinished || isUnfinished(xml) || (unapproved_ && attributeOf(xml, u"state").isEmpty());
        const int order = attributeOf(xml, u"order").toInt();
        unit.targets.emplace(order > 0 ? order : parts_, wordsWithin(xml));
    }

    /// XLIFF 2.0 keeps each sentence, and the space between them, in a part of its own.
    void readPart(QXmlStreamReader& xml)
    {
        Unit& unit = units.back();
        const bool pending = isUnfinished(xml);
        const std::size_t before = unit.targets.size();
        QString source;
        ++parts_;
        while (xml.readNextStartElement()) {
            if (xml.name() == u"target")
                readTarget(xml);
            else
                source += wordsWithin(xml);
        }
        unit.source += source;
        const bool words = std::ranges::any_of(source, [](QChar c) { return c.isLetterOrNumber(); });
        const bool missing = unit.targets.size() == before;
        if (missing && !words)
            unit.targets.emplace(parts_, source);
        const auto own = unit.targets.find(parts_);
        unit.unfinished =
            unit.unfinished || (words && (pending || missing || (own != unit.targets.end() && own->second.isEmpty())));
    }

    QString language_;
    bool unapproved_ = false;
    int parts_ = 0;
};

std::vector<Unit> readXliff(const std::string& bytes)
{
    // The text is UTF-8 now, whatever its declaration says.
    std::string text = decode(bytes).text;
    if (trim(text).starts_with("<?xml"))
        text.erase(0, text.find("?>") + 2);
    XliffReader reader;
    walkXml(QByteArray::fromStdString(text), [&](QXmlStreamReader& xml) {
        if (xml.isStartElement())
            reader.take(xml);
    });
    return std::move(reader.units);
}

} // namespace

bool isXliff(std::string_view bytes)
{
    return contains(decode(std::string(bytes.substr(0, 2048))).text, "<xliff");
}

std::vector<Message> applyXliff(Draft& draft, const std::string& bytes)
{
    const std::vector<Unit> units = readXliff(bytes);
    const std::string known(draft.header()[Part::NonEnglishLanguage].trimmed());
    // A listing has one other language: its own if the file has that, or else the file's first.
    const bool hasKnown = std::ranges::count(units, toQString(known), &Unit::language) > 0;
    const std::string language = units.empty() || units[0].language.isEmpty() || (hasKnown && !known.empty())
                                     ? known
                                     : units[0].language.toStdString();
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
    for (const Unit& unit : units) {
        const auto [first, last] = places.equal_range(unit.id);
        const auto place = std::find_if(first, last, [&](const auto& one) {
            return simplified(draft.qualifier(one.second).value.view()) == simplified(unit.source.toStdString());
        });
        if (!unit.language.isEmpty() && unit.language != toQString(language)) {
            notes.push_back(Message::tr("Line %1: not taken, because it is in \"%2\" and the others are in \"%3\".")
                                .with(unit.line, unit.language, language));
        } else if (first == last) {
            notes.push_back(
                Message::tr("Line %1: the listing has no free text with the id \"%2\".").with(unit.line, unit.id));
        } else if (place == last) {
            notes.push_back(
                Message::tr("Line %1: not taken, because \"%2\" was translated and SEQ ID NO %3 now has \"%4\".")
                    .with(unit.line, excerpt(unit.source.toStdString()),
                          draft.entry(first->second.sequence).number.view(),
                          excerpt(draft.qualifier(first->second).value.view())));
        } else if (unit.target().trimmed().isEmpty()) {
            notes.push_back(
                Message::tr("Line %1: \"%2\" has no translation.").with(unit.line, excerpt(unit.source.toStdString())));
        } else if (unit.unfinished) {
            notes.push_back(Message::tr("Line %1: not taken, because the translation of \"%2\" is not finished.")
                                .with(unit.line, excerpt(unit.source.toStdString())));
        } else {
            draft.set(place->second.at(Part::QualifierId), identified.qualifier(place->second).id);
            if (const std::string target = simplified(storable(unit.target().toStdString()));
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
