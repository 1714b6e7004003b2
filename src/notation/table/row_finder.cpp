#include "row_finder.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

namespace tate3::text {
namespace {

constexpr std::size_t max_titles = 20;

/// A header may start with a column named #, and a bench's is a comment.
bool may_be_header(std::string_view comment, bool is_first) {
  return comment.starts_with("#,") || comment.starts_with("#;") || comment.starts_with("#\t") ||
         (is_first && comment.starts_with("\"#")) ||
         (comment.starts_with("//") && is_title(split(comment.substr(2))));
}

/// Amid rows, words that only mention P and Q are none.
bool is_clearly_header(const Line& line) {
  const std::optional<Header> header = Header::named(line);
  return header && (header->separator != ' ' || header->plain() || !header->claims.empty());
}

/// As "None None None" does. It may be what a program wrote when it had no values.
bool repeats_one_word(const Line& line) {
  const Cells words = split(line.text);
  return words.size() > 2 && std::ranges::count(words, words.back()) >= 3 &&
         std::ranges::count(words, words.back()) + 1 >= std::ssize(words);
}

/// Whether a header that the rows do not fit puts P, Q and e in another order than position does.
bool disagrees_with_position(const Header& header) {
  const Places places = header.places();
  for (std::size_t column = 0; column < places.back(); ++column) {
    if (std::ranges::count(places, column) == 0 && !split(header.names[column]).empty() &&
        header.fault.empty())
      return true;
  }
  return !std::ranges::is_sorted(places) && header.fault.empty();
}

}  // namespace

void RowFinder::add(Line line) {
  if (quotation_) {
    if (quotation_->add(std::move(line))) end_quotation();
  } else if (Quotation::is_opened_by(line.text)) {
    quotation_.emplace(std::move(line));
  } else {
    place(std::move(line));
  }
}

void RowFinder::finish() {
  while (quotation_) end_quotation();
  doubt_titles();
}

void RowFinder::end_quotation() {
  const Quotation quotation = *std::exchange(quotation_, std::nullopt);
  if (is_one_line(quotation)) return place(quotation.joined());

  // The quote was a stray one. It is to blame for a bad row, until a later row shows that it is
  // not.
  const std::vector<Line>& lines = quotation.lines();
  bool to_blame = !quotation.fault().empty();
  for (const Line& line : lines) {
    const bool is_first = &line == &lines.front();
    if (!is_first && &line == &lines.back() && Quotation::is_opened_by(line.text)) return add(line);
    if (to_blame && part_of(line) == Part::row) {
      if (!reads(line)) refuse(lines[0].number, quotation.fault());
      to_blame = is_first;
    }
    place(line);
  }
}

/// Lines are joined only where they must be.
bool RowFinder::is_one_line(const Quotation& quotation) const {
  const auto is_good_row = [&](const Line& line) {
    return part_of(line) == Part::row && reads(line);
  };
  const auto stands_alone = [&](const Line& line) {
    return part_of(line) == Part::comment || is_good_row(line);
  };
  if (!quotation.fault().empty()) return false;
  const Line& first = quotation.lines()[0];
  const Line joined = quotation.joined();
  if (is_good_row(joined) && !is_good_row(first)) return true;
  if (std::ranges::all_of(quotation.lines(), stands_alone)) return false;
  return part_of(first) != Part::title || part_of(joined) != Part::row;
}

/// A line is a title only if it has no trace of a value, so a damaged row is never skipped.
RowFinder::Part RowFinder::part_of(const Line& line) const {
  const std::string_view text = line.text;
  if (had_rows_ && std::ranges::count(first_titles_, text) > 0) return Part::title;
  if (layout_ && !text.empty() && is_digit(text[0])) return Part::row;  // at a glance
  const Cells cells = split(text);
  if (!layout_ && (may_be_header(text, !header_) || (!header_ && Header::numbered(line))))
    return Part::title;
  if (cells.empty()) return !text.starts_with('#') && has_points(line) ? Part::row : Part::comment;
  if (!is_title(cells) || has_points(line)) return Part::row;
  return !layout_ || is_clearly_header(line) ? Part::title : Part::row;
}

/// For a line that looks like words or a comment: whether it has nothing but O and constants, or
/// has values in the columns of P and Q, perhaps after a name with a # in it.
bool RowFinder::has_points(const Line& line) const try {
  Cells cells;
  if (header_) {
    const Cells fields = split_fields(line.text, header_->separator);
    for (const std::size_t column : header_->places()) {
      if (column < fields.size()) append_cells(fields[column], cells);
    }
    if (std::ranges::any_of(cells, looks_like_value)) return true;
    if (line.text.find('#') != none && !cells.empty() && !is_title(cells) && reads(line))
      return true;
  }
  const std::vector<Item> items = parse_items(split_with_brackets(line.text), rules_.notation);
  return items.size() >= 2 &&
         std::ranges::all_of(items, [](const Item& a) { return !a || cube(*a) == *a; });
} catch (const Error&) {
  return false;
}

bool RowFinder::reads(const Line& line) const {
  return layout_ ? layout_->reads(line) : Layout::of(header_, line, rules_).reads(line);
}

void RowFinder::place(Line line) {
  const Part part = part_of(line);
  if (part == Part::row) return add_row(std::move(line));
  if (part == Part::title) add_title(line);
  const bool tabular = header_ && !line.text.starts_with("# ");
  remark_on_rows(line.text, line.number, rules_.notation.format, tabular, found_.remarks);
}

void RowFinder::add_title(const Line& line) {
  if (line.text.starts_with("-----BEGIN"))
    refuse(line.number, "this is a key file, not rows of values");
  const bool is_comment = split(line.text).empty();
  if (!is_comment && ++title_count_ > max_titles) {
    refuse(line.number,
           fmt::format("no row of values yet, after the limit of {} lines of titles", max_titles));
  }

  std::optional<Header> header = Header::named(line);
  const bool named_before = header_ && header_->unnamed.empty();
  if (!header && !named_before && (!header_ || had_rows_)) {
    header = Header::numbered(line);
    if (!header) header = Header::indexed(line);
  }
  if (!had_rows_ && (header || !is_comment) && first_titles_.size() <= max_titles)
    first_titles_.push_back(line.text);
  if (header) {
    header_ = std::move(header);
    header_line_ = line.number;
    layout_.reset();
    titles_.clear();
  } else if (!is_comment) {
    titles_.push_back(line);
  }
}

void RowFinder::add_row(Line line) {
  if (!layout_) {
    layout_ = std::make_shared<const Layout>(Layout::of(header_, line, rules_));
    if (header_ && !layout_->has_header() &&
        (had_rows_ || (header_->separator != ' ' && disagrees_with_position(*header_)))) {
      found_.remarks.push_back(
          {header_line_, "the rows do not fit this header, so they were read as P Q e"});
    }
  }
  doubt_titles();
  had_rows_ = true;
  title_count_ = 0;
  found_.rows.push_back({std::move(line), layout_});
}

/// Titles stand above a header and the rows. Elsewhere they stand where a row should.
void RowFinder::doubt_titles() {
  const bool misplaced = had_rows_ || (layout_ && layout_->has_header());
  for (const Line& title : titles_) {
    if (misplaced || repeats_one_word(title))
      found_.remarks.push_back(
          {title.number, "this line has no values, and was taken for a title"});
  }
  titles_.clear();
}

void RowFinder::refuse(std::size_t line, std::string_view cause) const {
  throw Error(fmt::format("{}:{}: {}", file_, line, cause));
}

}  // namespace tate3::text
