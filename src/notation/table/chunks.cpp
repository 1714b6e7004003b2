#include "chunks.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <deque>
#include <utility>

#include <tate3/field/error.hpp>

#include "value/items.hpp"
#include "workers.hpp"

namespace tate3::text {
namespace {

constexpr std::size_t chunk_rows = 512;  // a whole number of batches on every kernel
constexpr std::size_t chunk_bytes = std::size_t{2} << 20;
constexpr unsigned usual_threads = 16;  // at most, as each holds a few megabytes
constexpr std::size_t max_titles = 20;

class ChunkReader {
 public:
  ChunkReader(LineReader& input, const Notation& notation) : input_(input), notation_(notation) {}

  /// It comes short, or empty, if the input has ended or its writer has paused. With `wait` it
  /// waits for a first line.
  Chunk next(bool wait) {
    Chunk chunk;
    try {
      for (std::size_t bytes = 0; chunk.rows.size() < chunk_rows && bytes < chunk_bytes;) {
        if (!std::exchange(wait, false) && !input_.ready()) break;
        const auto line = input_.next();
        ended_ = !line;
        if (ended_) break;
        bytes += line->size() + 1;
        if (is_row(*line)) chunk.rows.push_back({input_.line_number(), std::string(*line)});
      }
    } catch (const Error&) {
      failure_ = std::current_exception();
      ended_ = true;
    }
    chunk.columns = columns_;
    return chunk;
  }

  bool ended() const { return ended_; }
  void rethrow() const {
    if (failure_) std::rethrow_exception(failure_);
  }

 private:
  bool is_row(std::string_view line) {
    if (in_rows_ && !line.empty() && is_digit(line[0])) return true;  // at a glance
    const Cells cells = split(line);
    const bool numbered =
        line.starts_with("#,") || line.starts_with("#;") || line.starts_with("#\t");
    if (!in_rows_ && (numbered || (!cells.empty() && is_title(cells) && !has_values(line)))) {
      if (auto named = Columns::of_header(line)) columns_ = std::move(named);
    } else if (!cells.empty() || (columns_ && !line.starts_with('#') && has_values(line))) {
      // Under a header, a # in a column of remarks may come before the values.
      in_rows_ = true;
      return true;
    }
    if (cells.empty()) return false;
    if (line.starts_with("-----BEGIN")) refuse("this is a key file, not rows of values");
    if (++titles_ > max_titles) {
      refuse(
          fmt::format("no row of values yet, after the limit of {} lines of titles", max_titles));
    }
    return false;
  }

  /// For a line that looks like words or a comment: whether it is all O and constants, or the
  /// header's columns hold values.
  bool has_values(std::string_view line) const try {
    const Cells cells = columns_ ? columns_->cells(line, false) : split_with_brackets(line);
    const auto items = parse_items(cells, notation_);
    const auto constant = [](const Item& a) { return !a || cube(*a) == *a; };
    return (items.size() >= 2 && std::ranges::all_of(items, constant)) ||
           (columns_ && !is_title(cells));
  } catch (const Error&) {
    return false;
  }

  [[noreturn]] void refuse(std::string_view cause) const {
    throw Error(fmt::format("{}:{}: {}", input_.name(), input_.line_number(), cause));
  }

  LineReader& input_;
  const Notation& notation_;
  std::optional<Columns> columns_;
  std::exception_ptr failure_;
  std::size_t titles_ = 0;
  bool in_rows_ = false;
  bool ended_ = false;
};

}  // namespace

void for_each_chunk(LineReader& input, const Notation& notation, unsigned threads,
                    const std::function<std::function<void()>(const Chunk&)>& work) {
  if (threads == 0) threads = std::clamp(std::thread::hardware_concurrency(), 1U, usual_threads);
  ChunkReader reader(input, notation);
  Workers<std::function<void()>> workers(threads);
  std::deque<std::future<std::function<void()>>> running;
  while (!reader.ended() || !running.empty()) {
    Chunk chunk = reader.ended() ? Chunk() : reader.next(running.empty());
    const bool paused = chunk.rows.empty();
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
