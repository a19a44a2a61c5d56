#include "tests/fuzz/targets.h"

#include <cstdint>
#include <cstdlib>

/// The environment variable ST26_FUZZ names the target.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    static const char* name = std::getenv("ST26_FUZZ");
    st26::runFuzzTarget(st26::fuzzTargets().at(name ? name : "listing"), {data, data + size});
    return 0;
}
