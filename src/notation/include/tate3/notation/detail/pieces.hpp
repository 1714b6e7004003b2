#pragma once

#include <tate3/notation/files.hpp>

namespace tate3::detail {

/// Calls write(text) for the file's content, and then for each further piece.
void for_each_piece(const OutputFile& file, const auto& write) {
  write(file.content);
  for (std::string piece; file.more && !(piece = file.more()).empty();) write(piece);
}

}  // namespace tate3::detail
