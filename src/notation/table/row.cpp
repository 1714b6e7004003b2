#include "row.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "value/elements.hpp"
#include "value/values.hpp"

namespace tate3::text {
namespace {

/// Whether the cells are hex words with no 0x, unknown digits too. One must show it: a word of 0, 1
/// and 2 alone may be trits that were cut off.
bool is_from_a_bench(const Cells& cells) {
  constexpr std::size_t digits = (2 * degree + 3) / 4;
  const auto is_word = [](std::string_view cell) {
    const auto fits = [](char c) { return is_hex_digit(c) || is_unknown_digit(c) || c == '_'; };
    return cell.size() < degree && std::ranges::all_of(cell, fits) && !consume(cell, "0x");
  };
  const auto shows_it = [](std::string_view cell) {
    return cell.size() > digits / 2 &&
           cell.find_first_of(cell.size() == digits ? "45689aA" : "aA") != std::string_view::npos;
  };
  return std::ranges::all_of(cells, is_word) &&
         (std::ranges::any_of(cells, shows_it) || std::ranges::all_of(cells, is_unknown));
}

std::string_view likely_cause(std::size_t elements) {
  if (elements == 1 || elements == 7) return ": is it cut off, or has it an index but no header?";
  if (elements > 0 && elements < 6) return ": is it cut off?";
  if (elements == 12) return ": a second e needs a header, such as P Q e result";
  return elements > 7 ? ": are two rows in one line?" : "";
}

}  // namespace

CellReader::CellReader(const Cells& row, const Notation& notation)
    : notation_(notation), bare_hex_(notation.format != Format::integer && is_from_a_bench(row)) {
  if (bare_hex_ && row.size() == 1 && !is_unknown(row[0]))
    throw Error("the line has one word, but a row is one line; paste can join them");
}

std::vector<Item> CellReader::items(Cells cells) const {
  if (!bare_hex_) return parse_items(std::move(cells), notation_);
  std::vector<Item> words(cells.size());
  std::ranges::transform(cells, words.begin(), parse_bare_hex);
  return words;
}

bool has_short_end(const Cells& row) {
  return row.size() > 2 && row.back().size() > 1 && row.back().size() < row[0].size() &&
         std::all_of(row.begin(), row.end() - 1,
                     [&](std::string_view cell) { return cell.size() == row[0].size(); });
}

Row read_by_position(Cells cells, const RowRules& rules) {
  Row row = {.short_end = has_short_end(cells)};
  const CellReader reader(cells, rules.notation);
  const std::vector<Item> all = reader.items(std::move(cells));
  Items rest = all;
  for (std::size_t k = 0; k < 2; ++k) {
    const std::size_t size = point_size(rest);
    if (size == 0)
      throw Error(fmt::format("the row has no whole point {}: is it cut off?", "PQ"[k]));
    std::ranges::copy(rest.first(size), row.points.at(k).begin());
    rest = rest.subspan(size);
  }
  if (!is_sextic(rest) && (rules.with_claims || !rest.empty())) {
    throw Error(fmt::format("after P and Q the row has {} elements, where e has 6{}", rest.size(),
                            likely_cause(rest.size())));
  }
  if (rules.with_claims) std::ranges::copy(rest, row.claims.emplace_back().coordinates.begin());
  return row;
}

}  // namespace tate3::text
