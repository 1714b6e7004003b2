// Outputs that are written through and never replaced: pipes, devices, and open files by their
// number.
#pragma once

#include <tate3/notation/files.hpp>

namespace tate3::posix {

/// Its content, and then each further piece, after a call of `between`.
void write_pieces(int out, const OutputFile& file, void (*between)());

bool is_stream(const std::string& path);
void write_stream(const OutputFile& file);

}  // namespace tate3::posix
