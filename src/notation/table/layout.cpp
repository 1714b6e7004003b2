#include "layout.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "value/values.hpp"

namespace tate3::text {
namespace {

std::string_view field_at(const Cells& fields, std::size_t column) {
  return column < fields.size() ? fields[column] : "";
}

bool is_empty(std::string_view field) { return field.find_first_not_of(" \t\"") == none; }
bool is_infinity(std::string_view field) { return field.size() < 16 && split(field) == Cells{"O"}; }

/// Whether a value is meant there, however damaged, and not a word or a number.
bool claims_a_value(const Places& claim, const Cells& fields) {
  Cells cells;
  for (const std::size_t column : claim) append_cells(field_at(fields, column), cells);
  const auto is_value = [](std::string_view cell) {
    return looks_like_value(cell) || is_unknown(cell);
  };
  return std::ranges::any_of(cells, is_value) || (cells.size() > 1 && !is_title(cells));
}

/// Of a part of the line's text.
std::size_t offset_of(std::string_view part, const Line& line) {
  return static_cast<std::size_t>(part.data() - line.text.data());
}

std::size_t line_of(std::string_view part, const Line& line) {
  return line.number + static_cast<std::size_t>(std::count(line.text.data(), part.data(), '\n'));
}

/// A comment in a row. With no digit it holds no row, though it may name O twice.
void account_for_comment(std::string_view comment, const Line& line, Format format,
                         Remarks& remarks) {
  if (std::ranges::any_of(comment, is_digit))
    remark_on_rows(comment, line_of(comment, line), format, false, remarks);
}

}  // namespace

Layout::Layout(std::optional<Header> header, Start start, const Line& first_row, RowRules rules)
    : rules_(rules), header_(std::move(header)), start_(start) {
  if (!header_) return;
  places_ = header_->places();
  std::ranges::sort(places_);
  for (std::size_t column = 0; column < header_->names.size(); ++column) {
    if (!std::ranges::binary_search(places_, column)) others_.push_back(column);
  }
  in_order_ = header_->in_order();
  const Cells fields = fields_of(first_row.text, first_row.leading_tabs);
  for (const Places& claim : header_->claims) needed_.push_back(claims_a_value(claim, fields));
  if (!needed_.empty() && std::ranges::count(needed_, true) == 0) needed_[0] = true;
}

Layout Layout::of(const std::optional<Header>& header, const Line& first_row, RowRules rules) {
  Layout by_position(std::nullopt, {}, first_row, rules);
  if (!header) return by_position;

  std::vector<Layout> choices;
  const Cells fields = split_fields(first_row.text, header->separator);
  for (const Header& columns : {*header, header->with_e_spread()}) {
    for (const Start start : {Start::after_tabs, Start::level, Start::after_name}) {
      if (start != Start::after_name || fields.size() > columns.names.size())
        choices.push_back({columns, start, first_row, rules});
    }
  }
  // Position would pass over an empty cell, and take another column's value for the missing one.
  const auto is_gap = [&](std::size_t column) {
    return column < fields.size() && is_empty(fields[column]);
  };
  const bool has_gap = std::ranges::any_of(header->points[0], is_gap) ||
                       std::ranges::any_of(header->points[1], is_gap);
  if (!has_gap || header->in_order() || rules.with_claims) choices.push_back(by_position);

  const auto fit = [&](const Layout& choice) { return choice.fit(first_row); };
  if (const auto best = std::ranges::max_element(choices, {}, fit); best->reads(first_row))
    return *best;
  // The row is bad, and this says best why. Words that only mention P and Q are no header.
  const bool mere_words = header->separator == ' ' && header->claims.empty() && !header->in_order();
  return mere_words ? by_position : choices[0];
}

Layout::Fit Layout::fit(const Line& line) const {
  if (!reads(line)) return Fit::unreadable;
  if (!header_) return Fit::no_header;
  const Cells fields = fields_of(line.text, line.leading_tabs);
  if (is_by_position(line, fields)) return Fit::by_position;
  if (std::ranges::any_of(fields, is_infinity) && fields.size() <= header_->names.size())
    return Fit::exact;
  if (places_.back() >= fields.size() && header_->unnamed.empty()) return Fit::short_row;
  const auto is_small = [&](std::size_t column) {
    return fields[column].size() < 8 && !is_empty(fields[column]) && !is_infinity(fields[column]);
  };
  for (const Places& point : header_->points) {
    if (std::ranges::any_of(point, is_small)) return Fit::index_for_coordinate;
  }
  return fields.size() > header_->names.size() ? Fit::long_row : Fit::exact;
}

bool Layout::reads(const Line& line) const try {
  Remarks unheard;
  read(line, unheard);
  return true;
} catch (const Error&) {
  return false;
}

Row Layout::read(const Line& line, Remarks& remarks) const {
  const std::string_view text = line.text;
  const Format format = rules_.notation.format;
  if (header_ && !header_->fault.empty()) throw Error(header_->fault);
  const auto by_position = [&](std::string_view cells) {
    account_for_comment(cells.substr(comment_start(cells)), line, format, remarks);
    return read_by_position(split_with_brackets(cells), rules_);
  };
  if (!header_) return by_position(text);

  Cells fields = fields_of(text, line.leading_tabs);
  const std::size_t start = fields.empty() ? text.size() : offset_of(fields[0], line);
  if (holds_value(text.substr(0, start), format))
    throw Error("the row has values before its header's first column");
  if (is_by_position(line, fields)) return by_position(text.substr(start));
  if (const std::size_t comment = start_of_comment(line, fields); comment < text.size()) {
    account_for_comment(text.substr(comment), line, format, remarks);
    fields = fields_of(text.substr(0, comment), line.leading_tabs);
  }
  account_for_excess(line, fields, remarks);
  account_for_others(line, fields, remarks);
  return read_columns(fields, line.number, remarks);
}

/// One for each column of the header, as far as the row goes, and then any beyond it.
Cells Layout::fields_of(std::string_view text, std::size_t leading_tabs) const {
  Cells fields = split_fields(text, header_->separator);
  while (fields.size() > 1 && is_empty(fields.back())) fields.pop_back();
  std::size_t surplus = start_ == Start::after_name ? 1 : 0;
  if (start_ == Start::after_tabs && header_->separator == '\t' &&
      leading_tabs != header_->leading_tabs &&
      leading_tabs + fields.size() <= header_->leading_tabs + header_->names.size()) {
    fields.insert(fields.begin(), leading_tabs, text.substr(0, 0));
    surplus = std::min(header_->leading_tabs, fields.size());
  }
  fields.erase(fields.begin(), fields.begin() + static_cast<std::ptrdiff_t>(surplus));
  // Between blanks an empty cell leaves no trace, so a row with only its values has no notes.
  if (header_->separator == ' ' && fields.size() == places_.size() && header_->claims.size() == 1) {
    for (const std::size_t column : others_) {
      if (column < fields.size())
        fields.insert(fields.begin() + static_cast<std::ptrdiff_t>(column),
                      fields[column].substr(0, 0));
    }
  }
  return fields;
}

/// A header that is in order says nothing but what position does. So under it a row may have fewer
/// cells, as O is one cell for two coordinates; or more, as commas also part coordinates.
bool Layout::is_by_position(const Line& line, Cells fields) const {
  if (!in_order_) return false;
  const std::string_view text = line.text;
  const std::size_t comment = comment_start(text);
  if (comment < text.size() && !holds_value(text.substr(comment), rules_.notation.format))
    fields = fields_of(text.substr(0, comment), line.leading_tabs);
  if (fields.size() <= places_.size()) return fields.size() < places_.size();
  constexpr std::size_t commas_of_e = 5;
  const std::string_view rest(fields[places_.size()].begin(), fields.back().end());
  return others_.empty() && header_->points[0].size() == 1 &&
         (holds_value(rest, rules_.notation.format) ||
          (fields.size() >= places_.size() + commas_of_e && !is_title(split(rest))));
}

/// In a column of notes a # is only text, as long as the row keeps within its header.
std::size_t Layout::start_of_comment(const Line& line, const Cells& fields) const {
  if (places_.back() >= fields.size()) return none;
  const std::string_view last = fields[places_.back()];
  const std::size_t from = offset_of(last, line);
  const std::size_t comment = comment_start(std::string_view(line.text).substr(from));
  return comment < last.size() || fields.size() > header_->names.size() ? from + comment : none;
}

void Layout::account_for_excess(const Line& line, const Cells& fields, Remarks& remarks) const {
  const std::size_t width = header_->names.size();
  if (fields.size() <= width) return;
  const std::string_view excess(fields[width].begin(), fields.back().end());
  if (holds_value(excess, rules_.notation.format) || std::ranges::count(split(excess), "O") > 0) {
    throw Error(
        fmt::format("the row has values beyond its header's {} columns: are two rows in "
                    "one line, or is a heading missing?",
                    width));
  }
  const bool in_last_note = header_->separator == ' ' && places_.back() + 1 < width;
  if (!in_last_note)
    remarks.push_back({line.number, "the cells beyond the header's last column were not read"});
}

void Layout::account_for_others(const Line& line, const Cells& fields, Remarks& remarks) const {
  const Format format = rules_.notation.format;
  Places unjudged;
  for (const std::size_t column : others_) {
    const std::string_view field = field_at(fields, column);
    if (field.find('\n') != none) {
      const std::size_t before = remarks.size();
      remark_on_rows(field, line_of(field, line), format, true, remarks);
      if (remarks.size() > before) continue;
    }
    if (rules_.with_claims && holds_value(field, format)) unjudged.push_back(column);
  }
  if (!unjudged.empty()) {
    remarks.push_back({line.number, fmt::format("the values in {} were not judged; to have them "
                                                "judged as e, name the column \"result\"",
                                                header_->title(unjudged))});
  }
  if (comment_start(line.text) == line.text.size() && line.text.find('#') == none) return;
  for (const std::size_t column : places_) {
    const std::string_view field = field_at(fields, column);
    account_for_comment(field.substr(comment_start(field)), line, format, remarks);
  }
}

Cells Layout::cells_of(const Places& value, const Cells& fields) const {
  Cells cells;
  cells.reserve(6);
  for (const std::size_t column : value) {
    const std::size_t before = cells.size();
    append_cells(field_at(fields, column), cells);
    if (cells.size() == before) {
      throw Error(fmt::format("the row has no value in {}, as its header promises",
                              header_->title({column})));
    }
  }
  return cells;
}

/// An O in either of two columns stands for both.
Cells Layout::cells_of_point(std::size_t k, const Cells& fields) const {
  const Places& point = header_->points.at(k);
  const auto in = [&](std::size_t column) { return field_at(fields, column); };
  if (std::ranges::none_of(point, is_infinity, in)) return cells_of(point, fields);
  for (const std::size_t column : point) {
    if (!holds_value(in(column), rules_.notation.format)) continue;
    throw Error(fmt::format("{} is O, and yet has a coordinate in {}", "PQ"[k],
                            header_ -> title({column})));
  }
  return {"O"};
}

Row Layout::read_columns(const Cells& fields, std::size_t line, Remarks& remarks) const {
  const Header& header = *header_;
  Cells all;
  all.reserve(10);
  if (!header.unnamed.empty()) {
    for (const std::size_t column : header.unnamed) append_cells(field_at(fields, column), all);
    return read_by_position(std::move(all), rules_);
  }
  if (rules_.with_claims && header.claims.empty())
    throw Error("the header names neither e nor c0 to c5");

  struct Value {
    const Places& places;
    Cells cells;
  };
  std::vector<Value> values;
  values.reserve(2 + header.claims.size());
  for (std::size_t k = 0; k < 2; ++k)
    values.push_back({header.points[k], cells_of_point(k, fields)});
  for (std::size_t k = 0; rules_.with_claims && k < header.claims.size(); ++k) {
    const Places& claim = header.claims[k];
    if (needed_[k] || claims_a_value(claim, fields)) {
      values.push_back({claim, cells_of(claim, fields)});
    } else {
      remarks.push_back({line, fmt::format("there is no value of e in {}, so it was not judged",
                                           header.title(claim))});
    }
  }

  for (const Value& value : values) all.insert(all.end(), value.cells.begin(), value.cells.end());
  const CellReader reader(all, rules_.notation);
  Row row = {.short_end = has_short_end(all),
             .y_first = header.points[0].back() < header.points[0][0]};
  for (std::size_t k = 0; k < values.size(); ++k) {
    const Places& places = values[k].places;
    const std::vector<Item> items = reader.items(std::move(values[k].cells));
    if (k < 2 ? items.empty() || point_size(items) != items.size() : !is_sextic(items)) {
      throw Error(fmt::format("{}: expected {}, but got {}{}", header.title(places),
                              k < 2 ? "a point" : "the six elements of e", describe(items),
                              items.size() < (k < 2 ? 2 : 6) ? ": is it cut off?" : ""));
    }
    if (k >= 2) row.claims.push_back({{}, header.claims.size() > 1 ? header.title(places) : ""});
    std::ranges::copy(items, k < 2 ? row.points[k].data() : row.claims.back().coordinates.data());
  }
  return row;
}

}  // namespace tate3::text
