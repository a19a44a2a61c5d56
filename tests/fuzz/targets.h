#pragma once

#include <map>
#include <string>
#include <string_view>

namespace st26 {

/// Each gives any bytes to one of our parsers, and then uses the result as the programs would. It may throw Failure;
/// any other exception, or a crash, is a fault.
using FuzzTarget = void (*)(const std::string&);
const std::map<std::string_view, FuzzTarget>& fuzzTargets();

/// Takes a Failure for a proper refusal.
void runFuzzTarget(FuzzTarget target, const std::string& bytes);

} // namespace st26
