#include "core/vocabulary/table.h"

#include "core/base/strings.h"

#include <QResource>

namespace st26 {

std::string_view resourceFile(const std::string& path)
{
    const QResource resource(":/" + toQString(path));
    if (!resource.isValid() || resource.compressionAlgorithm() != QResource::NoCompression)
        qFatal("The file %s is not compiled in", path.c_str());
    return {reinterpret_cast<const char*>(resource.data()), static_cast<std::size_t>(resource.size())};
}

std::vector<std::vector<std::string_view>> vocabularyTable(const char* name)
{
    const auto lines = split(resourceFile(std::string("vocabulary/") + name), '\n');
    const std::size_t columns = split(lines.front(), '\t').size();
    std::vector<std::vector<std::string_view>> rows;
    for (const auto line : std::span(lines).subspan(1)) {
        if (trim(line).empty())
            continue;
        rows.push_back(split(trim(line), '\t'));
        rows.back().resize(columns);
    }
    return rows;
}

} // namespace st26
