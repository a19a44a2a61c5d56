#pragma once

#include "core/vocabulary/annex.h"

namespace st26 {

/// The set form of a qualifier's value (Annex I, section 6).
struct ValueForm {
    bool (*accepts)(std::string_view value);
    Message description;
};

/// Null unless the value is a ValueKind::Pattern.
const ValueForm* formOf(const QualifierSpec& qualifier);
/// Whether the trimmed value is one that the qualifier may have.
bool acceptsValue(const QualifierSpec& qualifier, std::string_view value);

} // namespace st26
