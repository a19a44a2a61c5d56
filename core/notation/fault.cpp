#include "core/notation/fault.h"
#include "core/base/strings.h"
#include "core/xml/escaping.h"

namespace st26 {

namespace {

using enum Fault::Kind;

/// %1 is the token, and %2 its position.
Message wordsOf(Fault::Kind kind, bool protein)
{
    switch (kind) {
    case UnknownToken:
        return Message::tr("\"%1\" at position %2 is no residue or group that is known. Correct it, or say in a legend "
                           "what it is.");
    case NotInNotation:
        return Message::tr("The notation has no token for \"%1\" at position %2. Correct it, or add it to the legend.");
    case Word:
        return Message::tr("\"%1\" at position %2 reads as a word, not as residues. Take it out, or if it is residues, "
                           "join it to the others.");
    case Number:
        return Message::tr("The number %1 at position %2 is not the count of the residues up to there. Check that none "
                           "is missing, and take the number out.");
    case Count:
        return Message::tr("The number %1 at position %2 cannot be read as a count. Write the residues out.");
    case OpenCount:
        return Message::tr("\"%1\" at position %2 leaves the count open. A listing needs one length: give a number.");
    case TooMany:
        return Message::tr("The count %1 at position %2 passes the limit of 100,000 repeated residues, or 10,000 "
                           "repeated features.");
    case TooDeep:
        return Message::tr("At \"%1\" at position %2, brackets nest deeper than the limit of 8.");
    case Unpaired:
        return Message::tr("The bracket \"%1\" at position %2 has no partner.");
    case BareBrackets:
        return Message::tr("The brackets of \"%1\" at position %2 could mean optional residues, alternatives or a "
                           "remark. Give a count, write alternatives as [A/B], or take the brackets out.");
    case Hyphen:
        return Message::tr("\"%1\" at position %2 does not stand between two residues or groups. Say what is there, or "
                           "take it out.");
    case Link:
        return Message::tr("The linkage \"%1\" at position %2 does not stand between two residues.");
    case InnerGroup:
        return Message::tr("\"%1\" at position %2 belongs on an end, but stands inside the sequence. Give each strand "
                           "or chain by itself.");
    case WrongEnd:
        return Message::tr("\"%1\" at position %2 does not belong on that end.");
    case DForm:
        return Message::tr("In \"%1\" at position %2, D may be aspartic acid or mark a D-amino acid. Put brackets "
                           "around what is one residue.");
    case Shorthand:
        return Message::tr("\"%1\" at position %2 is the shorthand of an oligonucleotide, and no protein. Set the type "
                           "to DNA or RNA.");
    case Helm:
        return Message::tr("\"%1\" at position %2 is HELM that cannot be read. Only one unbranched RNA or PEPTIDE "
                           "polymer of the common monomers can.");
    default:
        if (protein)
            return Message::tr("\"%1\" at position %2 is not an amino acid. Correct it or take it out.");
        return Message::tr("\"%1\" at position %2 is not a nucleotide. Correct it, or if this is a protein, set the "
                           "type to AA.");
    }
}

} // namespace

Refusal refusalOf(const Fault& fault, const PlainText& text, bool protein)
{
    if (fault.kind == Empty)
        return {.message = Message::tr("There are no residues.")};
    const auto continues = [](char c) { return (static_cast<unsigned char>(c) & 0xC0U) == 0x80; };
    const std::string_view plain = text.view();
    Span token{std::min<Position>(fault.at.begin, std::ssize(plain) - 1), std::min(fault.at.end, std::ssize(plain))};
    while (token.end < std::ssize(plain) && (token.empty() || continues(plain[token.end])))
        ++token.end;
    const Span at = text.originOf(token);
    const std::string_view before = text.original().substr(0, at.begin);
    const auto position = std::ssize(before) - std::ranges::count_if(before, continues) + 1;
    const std::string spelling = storable(plain.substr(token.begin, token.size()));
    return {at, spelling, wordsOf(fault.kind, protein).with(excerpt(spelling, 30), position),
            fault.kind == UnknownToken || fault.kind == NotInNotation, protein};
}

} // namespace st26
