#pragma once

#include <functional>

namespace st26 {

/// Calls `work` with ranges of at most `grain` that make up 0 to `count`, on all cores if there is more than one range.
/// The first exception stops the rest and is thrown again here.
void inParallel(int count, int grain, const std::function<void(int begin, int end)>& work);

} // namespace st26
