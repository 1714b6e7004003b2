// A file's rows, a chunk at a time, on many threads and in order.
#pragma once

#include <functional>
#include <vector>

#include <tate3/notation/lines.hpp>

#include "row_finder.hpp"

namespace tate3::text {

struct Chunk : Found {
  std::string_view advice;  ///< For the end of an error, if the file looks like another format.
};

/// Calls work(chunk) on up to `threads` threads (0 as in RowOptions), and what each call returns on
/// this thread, in the chunks' order. An error in reading is thrown after the rows before it are
/// done.
void for_each_chunk(LineReader& input, RowRules rules, unsigned threads,
                    const std::function<std::function<void()>(const Chunk&)>& work);

}  // namespace tate3::text
