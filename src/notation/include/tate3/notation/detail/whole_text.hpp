#pragma once

#include <tate3/notation/lines.hpp>

namespace tate3::detail {

/// A text file in UTF-8, with its columns as they were; or more than `most` bytes of it.
inline std::string whole_text(const std::string& path, std::size_t most) {
  LineReader reader(path);
  std::string text;
  for (auto line = reader.next_as_written(); line; line = reader.next_as_written()) {
    if (text.append(*line).size() > most) break;
    text += '\n';
  }
  return text;
}

}  // namespace tate3::detail
