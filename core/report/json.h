#pragma once

#include <QString>
#include <cstdint>
#include <optional>

namespace st26 {

/// Builds one JSON object with its members in the order given, which QJsonObject does not keep.
class JsonObject {
public:
    JsonObject& text(const char* name, std::string_view value);
    JsonObject& text(const char* name, const QString& value)
    {
        return text(name, std::string_view(value.toStdString()));
    }
    /// Null for an empty value.
    JsonObject& textOrNull(const char* name, std::string_view value);
    /// Null for no value.
    JsonObject& number(const char* name, std::optional<std::int64_t> value);
    JsonObject& decimal(const char* name, double value)
    {
        return raw(name, QString::number(value, 'g', 12).toStdString());
    }
    JsonObject& flag(const char* name, bool value) { return raw(name, value ? "true" : "false"); }

    std::string closed() const { return json_ + '}'; }
    /// The object so far, then the start of a last member that is an array. The caller ends both with "]}".
    std::string openArray(const char* name) { return raw(name, "[").json_; }

private:
    JsonObject& raw(const char* name, std::string_view json);

    std::string json_ = "{";
};

} // namespace st26
