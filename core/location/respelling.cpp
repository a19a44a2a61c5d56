#include "core/location/respelling.h"

#include "core/base/strings.h"
#include <QRegularExpression>

namespace st26 {
namespace {

using Kind = Location::Kind;

/// "(1)..(9)" as "1..9". Brackets that belong to an operator stay.
std::string withoutBracketedNumbers(std::string text)
{
    for (std::size_t open = text.find('('); open != std::string::npos; open = text.find('(', open + 1)) {
        const std::size_t close = text.find_first_not_of("0123456789", open + 1);
        if (close != std::string::npos && close > open + 1 && text[close] == ')' &&
            (open == 0 || !isLetter(text[open - 1])))
            text.erase(close, 1).erase(open, 1);
    }
    return text;
}

void mend(Location& location, bool protein, bool& exact)
{
    for (Location& operand : location.operands)
        mend(operand, protein, exact);
    if (location.kind == Kind::Range && location.first == location.last && !(location.before && location.beyond)) {
        location.kind = Kind::Single;
    } else if (location.kind == Kind::Range && location.first > location.last) {
        std::swap(location.first, location.last);
        exact = false;
    } else if ((location.kind == Kind::Join || location.kind == Kind::Order) && location.operands.size() == 1) {
        location = Location(location.operands.front());
    } else if (protein && location.kind == Kind::Between) {
        location.kind = Kind::Range;
        exact = false;
    } else if (protein && location.kind != Kind::Complement && location.operands.size() == 2 &&
               location.operands[0].kind == Kind::Single && location.operands[1].kind == Kind::Single) {
        const Span extent = extentOf(location);
        location = {.kind = Kind::Range, .first = extent.begin + 1, .last = extent.end};
        exact = false;
    }
}

} // namespace

std::optional<Respelling> respellLocation(std::string_view text, bool protein, Position length)
{
    // "1 20" must not become 120.
    const std::string spaced = simplified(text);
    for (std::size_t at = spaced.find(' '); at != std::string::npos; at = spaced.find(' ', at + 1)) {
        if (isDigit(spaced[at - 1]) && isDigit(spaced[at + 1]))
            return std::nullopt;
    }
    std::string plain = replaced(withoutBracketedNumbers(lowered(withoutSpaces(text))), "...", "..");
    auto location = parseLocation(plain).location;
    bool exact = location.has_value();
    if (!location) {
        for (const std::string_view dash : {"-", "to", ":"})
            plain = replaced(plain, dash, "..");
        location = parseLocation(plain).location;
    }
    // "1..1,200" has a separator of thousands, if the sequence is that long.
    static const QRegularExpression thousands(R"((?<![\d,])\d{1,3}(?:,\d{3})+(?![\d,]))");
    if (QString ungrouped = toQString(plain); !location && !contains(plain, '(') && ungrouped.contains(thousands)) {
        location = parseLocation(ungrouped.remove(',').toStdString()).location;
        if (location && extentOf(*location).end > length)
            location.reset();
    }
    if (!location)
        location = parseLocation("order(" + plain + ')').location;
    if (!location)
        return std::nullopt;
    mend(*location, protein, exact);
    if (formFault(*location, protein, length))
        return std::nullopt;
    return Respelling{std::move(*location), exact};
}

} // namespace st26
