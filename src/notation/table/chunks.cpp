#include "chunks.hpp"

#include <algorithm>
#include <deque>
#include <utility>

#include <tate3/field/error.hpp>

#include "file/formats.hpp"
#include "workers.hpp"

namespace tate3::text {
namespace {

constexpr std::size_t chunk_rows = 512;  // a whole number of batches on every kernel
constexpr std::size_t chunk_bytes = std::size_t{2} << 20;
constexpr unsigned usual_threads = 16;  // at most, as each holds a few megabytes

class ChunkReader {
 public:
  ChunkReader(LineReader& input, RowRules rules) : input_(input), finder_(input.name(), rules) {}

  /// It comes short, or empty, if the input has ended or its writer has paused. With `wait` it
  /// waits for a first line.
  Chunk next(bool wait) {
    try {
      for (std::size_t bytes = 0; finder_.rows_found() < chunk_rows && bytes < chunk_bytes;) {
        if (!std::exchange(wait, false) && !input_.ready()) break;
        const auto line = input_.next();
        ended_ = !line;
        if (ended_) {
          finder_.finish();
          break;
        }
        bytes += line->size() + 1;
        if (!advice_ && !line->empty()) advice_ = markup_advice(*line);
        finder_.add({input_.line_number(), std::string(*line), input_.leading_tabs()});
      }
    } catch (const Error&) {
      failure_ = std::current_exception();
      ended_ = true;
    }
    return {finder_.take(), advice_.value_or("")};
  }

  bool ended() const { return ended_; }
  void rethrow() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  LineReader& input_;
  RowFinder finder_;
  std::optional<std::string_view> advice_;
  std::exception_ptr failure_;
  bool ended_ = false;
};

}  // namespace

void for_each_chunk(LineReader& input, RowRules rules, unsigned threads,
                    const std::function<std::function<void()>(const Chunk&)>& work) {
  if (threads == 0) threads = std::clamp(std::thread::hardware_concurrency(), 1U, usual_threads);
  ChunkReader reader(input, rules);
  Workers<std::function<void()>> workers(threads);
  std::deque<std::future<std::function<void()>>> running;
  while (!reader.ended() || !running.empty()) {
    Chunk chunk = reader.ended() ? Chunk() : reader.next(running.empty());
    const bool paused = chunk.rows.empty() && chunk.remarks.empty();
    if (!paused)
      running.push_back(workers.submit([&work, rows = std::move(chunk)] { return work(rows); }));
    // With two chunks a thread under way, none waits for this one to read or to deliver.
    if (!running.empty() && (paused || running.size() >= 2 * threads)) {
      running.front().get()();
      running.pop_front();
    }
  }
  reader.rethrow();
}

}  // namespace tate3::text
