#include "app/command/heap.h"

#include <algorithm>
#include <cstdlib>
#include <limits>
#if defined(__GLIBC__) && defined(__linux__)
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>
#endif

namespace st26 {

void prepareHeap([[maybe_unused]] std::int64_t bytes)
{
#if defined(__GLIBC__) && defined(__linux__)
    constexpr int mebibyte = 1 << 20;
    if (bytes < 8 * mebibyte)
        return;
    // Blocks of any usual size are to come from the heap, which is to grow once, now, and not shrink.
    mallopt(M_MMAP_THRESHOLD, 32 * mebibyte);
    mallopt(M_TRIM_THRESHOLD, std::numeric_limits<int>::max());
    mallopt(M_TOP_PAD, static_cast<int>(std::min<std::int64_t>(bytes, 2000 * mebibyte)));
    char* const start = static_cast<char*>(sbrk(0));
    void* volatile block = std::malloc(8 * mebibyte);
    std::free(block);
    mallopt(M_TOP_PAD, mebibyte);
    madvise(start, static_cast<char*>(sbrk(0)) - start, MADV_HUGEPAGE);
#endif
}

} // namespace st26
