#include "row_finder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "value/items.hpp"

namespace tate3::text {
namespace {

constexpr std::size_t max_titles = 20;
constexpr std::string_view never_closes = "a quote opens in this line and never closes";

enum class Quotes {
  closed,
  open,       ///< One of the line's own.
  unchanged,  ///< The line lies within an earlier one.
  misplaced,  ///< An earlier one closes in the middle of a cell.
};

Quotes quotes_after(std::string_view line, bool open) {
  if (!open && line.find('"') == std::string_view::npos) return Quotes::closed;
  // Beyond either end of the line stands a blank.
  const auto is_among = [&](std::size_t i, std::string_view set) {
    return i >= line.size() || set.find(line[i]) != std::string_view::npos;
  };
  bool inherited = open;
  for (std::size_t i = 0; i < line.size(); ++i) {
    if (!open) {
      if (line[i] == '#' && is_among(i + 1, " ")) break;
      open = line[i] == '"' && is_among(i - 1, ",; \t=");
    } else if (i = std::min(line.find('"', i), line.size()); line.substr(i).starts_with("\"\"")) {
      ++i;
    } else if (i < line.size()) {
      if (std::exchange(inherited, false) && !is_among(i + 1, ",; \t")) return Quotes::misplaced;
      open = false;
    }
  }
  if (inherited) return Quotes::unchanged;
  return open ? Quotes::open : Quotes::closed;
}

}  // namespace

std::optional<Line> RowFinder::add(std::string_view text) {
  Line line = {input_.line_number(), std::string(text), input_.leading_tabs()};
  std::optional<Line> row = open_ ? go_on(std::move(line)) : begin(std::move(line));
  in_rows_ = in_rows_ || row;
  return row;
}

void RowFinder::finish() const {
  if (open_ && open_->must_close) refuse(open_->joined.number, never_closes);
}

std::optional<Line> RowFinder::begin(Line line) {
  open_.reset();
  if (quotes_after(line.text, false) == Quotes::open)
    open_ = {line, columns_, line.text.substr(line.text.rfind('"'))};
  if (!is_row(line)) return std::nullopt;
  if (!open_) return line;
  open_->given = rules_.reads(line, columns_);
  open_->must_close = !open_->given;
  return open_->given ? std::optional(std::move(line)) : std::nullopt;
}

std::optional<Line> RowFinder::go_on(Line line) {
  OpenQuote& open = *open_;
  const Quotes quotes = quotes_after(line.text, true);
  (open.joined.text += '\n') += line.text;
  const bool completes_a_row =
      quotes == Quotes::closed && !open.given && rules_.reads(open.joined, open.columns);
  if (!open.must_close && !completes_a_row && is_row(line)) {
    if (rules_.reads(line, columns_)) return begin(std::move(line));
    open.must_close = true;
  }
  if (open.must_close || completes_a_row) {
    skip(open.joined.number, std::exchange(open.start, {}));
    skip(line.number,
         quotes == Quotes::unchanged ? line.text : line.text.substr(0, line.text.find('"')));
  }

  const bool too_long = open.joined.text.size() > max_line_size;
  if ((quotes == Quotes::open || quotes == Quotes::unchanged) && !too_long) return std::nullopt;
  OpenQuote whole = *std::exchange(open_, std::nullopt);
  if (quotes == Quotes::misplaced || too_long) {
    if (!whole.must_close) return std::nullopt;
    refuse(whole.joined.number,
           too_long ? fmt::format("{} within the limit of {} bytes", never_closes, max_line_size)
                    : fmt::format("{} before the next, in line {}", never_closes, line.number));
  }
  if (completes_a_row) columns_ = whole.columns;  // A note's words are no header.
  if (whole.given || !is_row(whole.joined)) return std::nullopt;
  return std::move(whole.joined);
}

bool RowFinder::is_row(const Line& line) {
  const std::string_view text = line.text;
  if (in_rows_ && !text.empty() && is_digit(text[0])) return true;  // at a glance
  const Cells cells = split(text);
  const bool in_comment = text.starts_with("#,") || text.starts_with("#;") ||
                          text.starts_with("#\t") || (!columns_ && text.starts_with("\"#")) ||
                          (text.starts_with("//") && is_title(split(text.substr(2))));
  auto numbered = in_rows_ || columns_ ? std::nullopt : Columns::numbered(line);
  if (!in_rows_ &&
      (in_comment || numbered || (!cells.empty() && is_title(cells) && !has_values(line)))) {
    if (auto named = Columns::of_header(line)) columns_ = std::move(named);
    if (!columns_) columns_ = numbered ? std::move(numbered) : Columns::indexed(line);
  } else if (!cells.empty() || (columns_ && !text.starts_with('#') && has_values(line))) {
    return true;  // Under a header, a # in a column of remarks may come before the values.
  }
  skip(line.number, line.text);
  if (cells.empty() || open_) return false;
  if (text.starts_with("-----BEGIN")) refuse(line.number, "this is a key file, not rows of values");
  if (++titles_ > max_titles) {
    refuse(line.number,
           fmt::format("no row of values yet, after the limit of {} lines of titles", max_titles));
  }
  return false;
}

/// For a line that looks like words or a comment: whether it is all O and constants, or the
/// header's columns hold values.
bool RowFinder::has_values(const Line& line) const try {
  const Cells cells = columns_ ? columns_->cells(line, false) : split_with_brackets(line.text);
  const auto items = parse_items(cells, rules_.notation);
  const auto constant = [](const Item& a) { return !a || cube(*a) == *a; };
  return items.size() >= 2 &&
         (std::ranges::all_of(items, constant) || (columns_ && !is_title(cells)));
} catch (const Error&) {
  return false;
}

/// Without a header the values must stand together, so that a comment which names two is no row.
void RowFinder::skip(std::size_t line, std::string text) const {
  if (!rules_.skipped) return;
  const bool tabular = columns_ && !text.starts_with("# ");
  std::ranges::replace_if(
      text, [](char c) { return c == '#' || c == '/'; }, ' ');
  const Cells cells = split_with_brackets(text);
  if (std::ranges::none_of(cells, looks_like_value)) return;
  const std::size_t words = rules_.notation.format == Format::pbc ? 4 : 1;
  std::size_t found = 0;
  for (const std::string_view cell : cells) {
    if (cell == "O") {
      found += 2 * words;
    } else if (looks_like_value(cell) || std::ranges::all_of(cell, is_digit)) {
      ++found;
    } else if (!tabular && cell.find_first_not_of("()[]:~") != std::string_view::npos) {
      found = 0;
    }
    if (found >= 4 * words) return rules_.skipped(line);
  }
}

void RowFinder::refuse(std::size_t line, std::string_view cause) const {
  throw Error(fmt::format("{}:{}: {}", input_.name(), line, cause));
}

}  // namespace tate3::text
