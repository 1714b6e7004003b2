#pragma once

#include "options.hpp"

namespace tate3::cli {

/// Into the folder after -o: every file, or nothing. What is left of an earlier design there goes.
void write_design(const Arguments& arguments, std::span<const hw::File> files);

}  // namespace tate3::cli
