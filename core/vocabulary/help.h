#pragma once

#include "core/base/message.h"

namespace st26 {

/// A line of help, or an empty message for a name that Annex I does not have.
Message keyHelp(std::string_view key);
Message qualifierHelp(std::string_view name);

} // namespace st26
