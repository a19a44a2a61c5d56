#pragma once

#include <cstdint>

namespace st26 {

/// Asks that about this much memory, which the main thread is about to use, come in huge pages. Taking it a small page
/// at a time costs a third of the time of checking a large listing. Does nothing where the system has no such means.
void prepareHeap(std::int64_t bytes);

} // namespace st26
