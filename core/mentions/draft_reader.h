#pragma once

#include "core/mentions/mention.h"

namespace st26 {

/// The mentions in the prose and the tables of an application. "1,234" is one number if the text is that long, or if
/// its listing is: `listed` is the count of its sequences, where that is known.
Mentions mentionsInDraft(const Content& content, std::int64_t listed = 0, const Progress& progress = {});

} // namespace st26
