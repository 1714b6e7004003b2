#pragma once

#include <string_view>

#include "command.hpp"

namespace tate3::cli {

inline constexpr std::string_view tagline =
    "the Tate pairing over F_{3^97}, in software and in hardware";

std::string long_name(const Option& option);
/// As in "-o, --output FILE".
std::string signature(const Option& option);

/// Of the commands whose names start with `group`; of all, if that is empty.
std::string overview(std::string_view group);
std::string help(const Command& command);

/// "; did you mean '…'?" with the nearest candidate, or nothing if none is near.
std::string suggestion(std::string_view word, const std::vector<std::string>& candidates);

}  // namespace tate3::cli
