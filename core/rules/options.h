#pragma once

#include "core/base/dates.h"

#include <array>
#include <cstdint>

namespace st26 {

/// Whose requirements apply: the standard's alone, the USPTO's too, or those for exchange between offices.
enum class Profile : std::uint8_t { Wipo, Us, Exchange };

constexpr std::array<std::string_view, 3> profileNames{"wipo", "us", "exchange"};

constexpr std::string_view nameOf(Profile profile)
{
    return profileNames[static_cast<std::size_t>(profile)];
}

constexpr std::optional<Profile> parseProfile(std::string_view name)
{
    for (const Profile profile : {Profile::Wipo, Profile::Us, Profile::Exchange}) {
        if (nameOf(profile) == name)
            return profile;
    }
    return std::nullopt;
}

struct ValidationOptions {
    Profile profile = Profile::Wipo;
    /// Of the file, without its folder; empty if there is none yet.
    std::string fileName{};
    std::int64_t fileSize = 0;
    /// False once the file has been written anew, which repairs its spelling.
    bool spelling = true;
    std::string date = today();

    bool operator==(const ValidationOptions&) const = default;
};

} // namespace st26
