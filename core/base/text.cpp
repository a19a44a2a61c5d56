#include "core/base/text.h"

#include <QString>
#include <new>

namespace st26 {

Text::Text(std::string_view text)
{
    if (text.size() <= inlineCapacity) {
        text.copy(bytes_.data(), text.size());
        bytes_[tagIndex] = static_cast<char>(text.size());
        return;
    }
    auto* pointer = new (::operator new(sizeof(Block) + text.size())) Block{1, text.size()};
    text.copy(reinterpret_cast<char*>(pointer + 1), text.size());
    std::memcpy(bytes_.data(), static_cast<const void*>(&pointer), sizeof(void*));
    bytes_[tagIndex] = sharedTag;
}

void Text::release() noexcept
{
    if (block()->references.fetch_sub(1, std::memory_order_acq_rel) == 1)
        ::operator delete(block());
}

QString Text::toQString() const
{
    return st26::toQString(view());
}

QString toQString(std::string_view utf8)
{
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

} // namespace st26
