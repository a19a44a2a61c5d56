#include "core/rules/value_forms.h"

#include "core/base/dates.h"
#include "core/base/strings.h"
#include "core/genetics/translation.h"

#include <QRegularExpression>
#include <map>

namespace st26 {
namespace {

QRegularExpression whole(const char* pattern)
{
    return QRegularExpression(QRegularExpression::anchoredPattern(QString::fromLatin1(pattern)));
}

bool isBases(std::string_view value)
{
    return std::ranges::all_of(value, [](char c) { return isSymbol(Molecule::Dna, c); });
}

bool isRange(std::string_view value)
{
    const auto location = parseLocation(value).location;
    return location && location->kind == Location::Kind::Range && location->first <= location->last;
}

bool isAnticodon(std::string_view value)
{
    static const auto form = whole(R"(\(pos: ?(.+), ?aa: ?([A-Za-z]+), ?seq: ?([a-z]{3,4})\))");
    const auto match = form.match(toQString(value));
    const std::string aminoAcid = match.captured(2).toStdString();
    return match.hasMatch() && parseLocation(match.captured(1).toStdString()).location &&
           isBases(match.captured(3).toStdString()) &&
           (aminoAcidOf(aminoAcid) != 0 || aminoAcid == "OTHER" || aminoAcid == "TERM" || aminoAcid == "fMet");
}

bool isCollectionDate(std::string_view value)
{
    return (value.size() == 4 || value.size() == 7 || value.size() == 10) &&
           isIsoDate(std::string(value).append(std::string_view("0000-01-01").substr(value.size())));
}

bool isAccession(std::string_view value)
{
    static const auto form = whole(R"([A-Za-z]+_?[A-Za-z]*\d+\.\d+)");
    return form.match(toQString(value)).hasMatch();
}

bool isEnzymeNumber(std::string_view value)
{
    static const auto form = whole(R"(\d+\.(-\.-\.-|\d+\.(-\.-|\d+\.(-|\d+|n\d*))))");
    return form.match(toQString(value)).hasMatch();
}

bool isLatLon(std::string_view value)
{
    static const auto form = whole(R"((\d+(?:\.\d+)?) [NS] (\d+(?:\.\d+)?) [WE])");
    const auto match = form.match(toQString(value));
    return match.hasMatch() && match.captured(1).toDouble() <= 90 && match.captured(2).toDouble() <= 180;
}

bool isMobileElement(std::string_view value)
{
    static const auto form = whole("(transposon|retrotransposon|integron|insertion sequence|non-LTR "
                                   "retrotransposon|SINE|MITE|LINE)(:.+)?|other:.+");
    return form.match(toQString(value)).hasMatch();
}

bool isPrimerBases(std::string_view bases)
{
    bool inBrackets = false;
    const std::string marked = replaced(bases, ">", "<");
    for (const std::string_view part : split(marked, '<')) {
        if (inBrackets ? !findTerm(modifiedNucleotides(), part) : !isBases(part))
            return false;
        inBrackets = !inBrackets;
    }
    return inBrackets && !bases.empty();
}

bool isPrimers(std::string_view value)
{
    // Each field becomes one letter, so that their order can be matched.
    QString order;
    for (const std::string_view field : split(value, ',')) {
        constexpr std::array<std::string_view, 4> names{"fwd_name", "fwd_seq", "rev_name", "rev_seq"};
        const std::size_t colon = field.find(':');
        const auto index = std::ranges::find(names, trim(field.substr(0, colon))) - names.begin();
        if (colon == std::string_view::npos || (index % 2 == 1 && !isPrimerBases(trim(field.substr(colon + 1)))))
            return false;
        order += QString::number(index);
    }
    static const auto form = whole("(0?1)+(2?3)+");
    return form.match(order).hasMatch();
}

bool isSatellite(std::string_view value)
{
    static const auto form = whole("(micro|mini)?satellite([: ].+)?");
    return form.match(toQString(value)).hasMatch();
}

bool isTranslation(std::string_view value)
{
    unsigned strange = 0;
    for (const char c : value)
        strange |= static_cast<unsigned>(static_cast<unsigned char>(c - 'A') >= 26);
    return strange == 0;
}

} // namespace

const ValueForm* formOf(const QualifierSpec& qualifier)
{
    static const std::map<std::string_view, ValueForm> forms{
        {"anticodon",
         {isAnticodon, Message::tr("a position, an amino acid and the bases, such as (pos:34..36,aa:Phe,seq:gaa)")}},
        {"collection_date", {isCollectionDate, Message::tr("a date such as 2021, 2021-03 or 2021-03-15")}},
        {"compare", {isAccession, Message::tr("an accession number with its version, such as AB123456.1")}},
        {"EC_number", {isEnzymeNumber, Message::tr("four numbers joined by dots, such as 3.2.1.23 or 3.2.1.-")}},
        {"lat_lon", {isLatLon, Message::tr("latitude and longitude, such as 46.22 N 6.14 E")}},
        {"mobile_element_type",
         {isMobileElement, Message::tr("a type and perhaps a name, such as transposon:Tn5, integron or other:name")}},
        {"number",
         {[](std::string_view value) { return value.find_first_of(" \t\r\n") == std::string_view::npos; },
          Message::tr("a label without spaces, such as 4 or 6B")}},
        {"PCR_primers",
         {isPrimers,
          Message::tr("forward and then reverse primers, such as fwd_name: F1, fwd_seq: acgt, rev_seq: tgca")}},
        {"protein_id",
         {[](std::string_view value) { return parseCount(value) > 0; },
          Message::tr("the SEQ ID NO of the protein, such as 4")}},
        {"replace", {isBases, Message::tr("one nucleotide sequence in small letters, or nothing for a deletion")}},
        {"rpt_unit_range", {isRange, Message::tr("a range such as 5..20")}},
        {"satellite",
         {isSatellite, Message::tr("satellite, microsatellite or minisatellite, perhaps with a colon and a name")}},
        {"tag_peptide", {isRange, Message::tr("a range such as 5..20")}},
        {"transl_except",
         {[](std::string_view value) { return parseCodonException(value).has_value(); },
          Message::tr("a codon and its amino acid, such as (pos:13..15,aa:Sec)")}},
        {"translation",
         {isTranslation, Message::tr("amino acids as capital letters, without spaces or a terminator")}}};
    const auto found = qualifier.value == ValueKind::Pattern ? forms.find(qualifier.name) : forms.end();
    return found == forms.end() ? nullptr : &found->second;
}

bool acceptsValue(const QualifierSpec& qualifier, std::string_view value)
{
    if (value.empty())
        return qualifier.value == ValueKind::None || qualifier.name == "replace";
    if (qualifier.value == ValueKind::Choice)
        return std::ranges::find(qualifier.choices, value) != qualifier.choices.end();
    const ValueForm* form = formOf(qualifier);
    return form ? form->accepts(value) : qualifier.value != ValueKind::None;
}

} // namespace st26
