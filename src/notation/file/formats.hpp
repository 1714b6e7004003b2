// Files that are given in place of text or of rows, told by how they start.
#pragma once

#include <string>
#include <string_view>

namespace tate3::text {

/// What binary format these first bytes are of, and what to do about it; or nothing.
std::string binary_format(std::string_view start);

/// If a file that starts with this line may be JSON or markup, a clause for an error's end.
std::string_view markup_advice(std::string_view line);

}  // namespace tate3::text
