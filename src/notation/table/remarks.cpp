#include "remarks.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "value/cells.hpp"
#include "value/elements.hpp"

namespace tate3::text {
namespace {

/// Where a # or a // starts no comment.
std::string without_marks(std::string_view text) {
  std::string plain(text);
  std::ranges::replace_if(
      plain, [](char c) { return c == '#' || c == '/'; }, ' ');
  return plain;
}

std::size_t longest_run(std::string_view text, std::string_view characters) {
  std::size_t longest = 0;
  for (std::size_t start = text.find_first_of(characters); start < text.size();) {
    const std::size_t end = std::min(text.find_first_not_of(characters, start), text.size());
    longest = std::max(longest, end - start);
    start = text.find_first_of(characters, end);
  }
  return longest;
}

bool holds_row(std::string_view line, Format format, bool tabular) {
  const std::string text = without_marks(line);
  const Cells cells = split_with_brackets(text);
  const std::size_t words = format == Format::pbc ? pbc_words : 1;
  std::size_t found = 0;  // words of elements
  bool certain = false;   // that they are no mere numbers
  for (const std::string_view cell : cells) {
    const bool is_value = looks_like_value(cell);
    // A row that has joined a comment starts within the comment's last word.
    if (cell.ends_with('O') || (words > 1 && cell.find('O') != std::string_view::npos)) {
      found = (is_value ? found : 0) + 2 * words;
      certain = true;
    } else if (is_value || std::ranges::all_of(cell, is_digit)) {
      ++found;
      certain = certain || is_value;
    } else if (!tabular && cell.find_first_not_of("()[]:~") != std::string_view::npos) {
      found = 0;
      certain = false;
    }
    if (certain && found >= 4 * words) return true;
  }
  return false;
}

}  // namespace

bool holds_value(std::string_view field, Format format) {
  constexpr std::size_t six_small_ones = 11;
  if (field.size() < six_small_ones) return false;
  // Trits, and the hex digits of two trits, known or not.
  if (longest_run(field, "01245689aA_xXzZ") >= 40) return true;
  const bool decimal = format == Format::integer || format == Format::pbc;
  if (decimal && longest_run(field, "0123456789") >= 16) return true;
  if (std::ranges::count(field, '^') + std::ranges::count(field, '*') >= 8) return true;
  const std::string text = without_marks(field);
  const auto is_small = [](std::string_view cell) {
    return cell == "0" || cell == "1" || cell == "2" || consume(cell, "0x");
  };
  return std::ranges::count_if(split_with_brackets(text), is_small) >= 6;
}

void remark_on_rows(std::string_view text, std::size_t line, Format format, bool tabular,
                    Remarks& remarks) {
  for (std::size_t start = 0; start < text.size(); ++line) {
    const std::size_t end = std::min(text.find('\n', start), text.size());
    if (holds_row(text.substr(start, end - start), format, tabular)) remarks.push_back({line});
    start = end + 1;
  }
}

void Doubts::add(const Remark& remark) {
  constexpr std::size_t most = 10;
  const auto find = [&](std::string_view doubt) {
    return std::ranges::find_if(tallies_, [&](const Tally& t) { return t.first.doubt == doubt; });
  };
  const bool has_room = tallies_.size() < most || find(remark.doubt) != tallies_.end();
  const Remark own = {remark.line, has_room ? remark.doubt : "there are more doubts like those"};
  if (find(own.doubt) == tallies_.end()) tallies_.push_back({own});
  ++find(own.doubt)->lines;
}

void Doubts::tell(const std::string& file,
                  const std::function<void(const std::string&)>& warn) const {
  for (const auto& [first, lines] : tallies_) {
    warn(fmt::format("{}:{}{}: {}", file, first.line,
                     lines > 1 ? fmt::format(", and {} more", lines - 1) : "", first.doubt));
  }
}

}  // namespace tate3::text
