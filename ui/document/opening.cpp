#include "ui/document/opening.h"

namespace st26 {

Listing Opening::read(std::vector<ConversionNote>& notes) const
{
    if (auto mended = malformedText ? mendedListing(readListing(*malformedText), notes) : std::nullopt)
        return std::move(*mended);
    if (!listing)
        throw Failure(Message::tr("The text cannot be read as a listing. Mend it in the XML source first."));
    if (malformedText)
        notes.push_back(
            {NoteKind::Assumed, 0,
             Message::tr("The file as opened is malformed beyond repair. Its first state that could be read "
                         "stands for it, so what was typed before that is not listed.")});
    return *listing;
}

} // namespace st26
