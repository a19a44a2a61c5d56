#include "core/import/records.h"

namespace st26 {

Message labelOf(ImportNote::Kind kind)
{
    switch (kind) {
    case ImportNote::Kind::Converted:
        return Message::tr("converted");
    case ImportNote::Kind::Assumed:
        return Message::tr("assumed");
    case ImportNote::Kind::LeftOut:
        return Message::tr("left out");
    default:
        return Message::tr("damaged");
    }
}

} // namespace st26
