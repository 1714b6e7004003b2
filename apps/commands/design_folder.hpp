#pragma once

#include "options.hpp"

namespace tate3::cli {

/// The files that "hw verilog" or "hw multiplier" writes with these arguments.
using Generator = std::vector<hw::File> (*)(std::string_view command, const Arguments&);

/// Into the folder after -o: every file, or nothing. What is left of an earlier design there goes,
/// but any text of the user's is kept beside its old name. `generator` shows what that design was,
/// if its manifest does not.
void write_design(const Arguments& arguments, std::span<const hw::File> files, Generator generator);

}  // namespace tate3::cli
