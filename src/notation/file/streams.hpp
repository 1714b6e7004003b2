// Outputs that are written through and never replaced: pipes, devices, and open files by their
// number.
#pragma once

#include <tate3/notation/files.hpp>

namespace tate3::posix {

bool is_stream(const std::string& path);
void write_stream(const OutputFile& file);

}  // namespace tate3::posix
