#include "core/report/json.h"

#include "core/base/strings.h"

namespace st26 {

JsonObject& JsonObject::raw(const char* name, std::string_view json)
{
    json_.append(json_.size() > 1 ? ", \"" : "\"").append(name).append("\": ").append(json);
    return *this;
}

JsonObject& JsonObject::text(const char* name, std::string_view value)
{
    raw(name, "\"");
    for (const char c : value) {
        if (c == '"' || c == '\\')
            json_ += '\\';
        if (isAscii(c) && c < ' ')
            json_.append("\\u").append(codePointName(static_cast<char32_t>(c)).substr(2));
        else
            json_ += c;
    }
    json_ += '"';
    return *this;
}

JsonObject& JsonObject::textOrNull(const char* name, std::string_view value)
{
    return value.empty() ? raw(name, "null") : text(name, value);
}

JsonObject& JsonObject::number(const char* name, std::optional<std::int64_t> value)
{
    return raw(name, value ? std::to_string(*value) : "null");
}

} // namespace st26
