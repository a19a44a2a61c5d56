// Preloaded into a program, this makes one call on a file in a folder fail, as a full disk or a lost drive does.
//   ST26_FAULT="write|fsync|close|rename COUNT FOLDER"
// The call of that number fails, and a line on standard error says so.
#include <array>
#include <atomic>
#include <cerrno>
#include <cstdlib>
#include <dlfcn.h>
#include <fcntl.h>
#include <sstream>
#include <string>
#include <sys/syscall.h>
#include <unistd.h>

namespace {

bool fails(const std::string& call, const std::string& path)
{
    static std::atomic<int> seen = 0;
    const char* wanted = std::getenv("ST26_FAULT");
    std::istringstream words(wanted ? wanted : "");
    std::string name;
    std::string folder;
    int count = 0;
    if (!(words >> name >> count >> folder) || name != call || !path.starts_with(folder) || ++seen != count)
        return false;
    syscall(SYS_write, 2, "injected\n", 9);
    errno = EDQUOT;
    return true;
}

/// Empty unless it is open for writing.
std::string pathOf(int handle)
{
    std::array<char, 4096> path{};
    const bool writes = (fcntl(handle, F_GETFL) & O_ACCMODE) != O_RDONLY;
    return writes && readlink(("/proc/self/fd/" + std::to_string(handle)).c_str(), path.data(), path.size() - 1) > 0
               ? path.data()
               : "";
}

template <class Function>
Function* next(const char* name)
{
    return reinterpret_cast<Function*>(dlsym(RTLD_NEXT, name));
}

} // namespace

extern "C" {

ssize_t write(int handle, const void* bytes, size_t size)
{
    return fails("write", pathOf(handle)) ? -1 : next<decltype(write)>("write")(handle, bytes, size);
}

int fsync(int handle)
{
    return fails("fsync", pathOf(handle)) ? -1 : next<decltype(fsync)>("fsync")(handle);
}

int close(int handle)
{
    const std::string path = pathOf(handle);
    const int result = next<decltype(close)>("close")(handle);
    return fails("close", path) ? -1 : result;
}

int rename(const char* from, const char* to) noexcept
{
    return fails("rename", to) ? -1 : next<int(const char*, const char*)>("rename")(from, to);
}
}
