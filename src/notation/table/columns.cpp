#include "columns.hpp"

#include <fmt/format.h>

#include <algorithm>

#include <tate3/field/detail/words.hpp>
#include <tate3/field/error.hpp>

namespace tate3::text {
namespace {

/// The spellings of each value's columns: first the whole value's, then each coordinate's.
constexpr std::array<std::array<std::string_view, 7>, 3> spellings = {{
    {" p p1 ", " xp px x1 ", " yp py y1 "},
    {" q p2 ", " xq qx x2 ", " yq qy y2 "},
    {" e epq pairing value result ", " c0 e0 ec0 ", " c1 e1 ec1 ", " c2 e2 ec2 ", " c3 e3 ec3 ",
     " c4 e4 ec4 ", " c5 e5 ec5 "},
}};
constexpr std::array<std::size_t, 3> coordinates = {2, 2, 6};

/// In lower case, between spaces and less what only joins: x_P and "P.x" are " xp " and " px ".
std::string column_name(std::string_view field) {
  std::string name = " ";
  for (const char c : field) {
    const bool joins = std::string_view(" \t\"'_.,()[]{}").find(c) != std::string_view::npos ||
                       (c == '-' && name.size() > 1);
    if (!joins) name += lower(c);
  }
  return name + ' ';
}

/// Of the columns that hold a value; none unless they hold all of it, once.
std::vector<std::size_t> places_of(std::size_t value, const Cells& header) {
  std::array<std::vector<std::size_t>, 7> found;
  for (std::size_t column = 0; column < header.size(); ++column) {
    const std::string name = column_name(header[column]);
    for (std::size_t part = 0; part < found.size(); ++part) {
      if (spellings[value][part].find(name) != std::string_view::npos)
        found[part].push_back(column);
    }
  }
  std::vector<std::size_t> places;
  for (std::size_t part = 1; part < found.size() && found[part].size() == 1; ++part)
    places.push_back(found[part][0]);
  if (places.size() == coordinates[value]) return places;

  // Of several, the likeliest spelling; and P before p.
  const auto rank = [&](std::size_t column) {
    return std::pair(spellings[value][0].find(column_name(header[column])),
                     header[column].find_first_of("pq") != std::string_view::npos);
  };
  std::ranges::sort(found[0], {}, rank);
  const bool clear =
      found[0].size() == 1 || (found[0].size() > 1 && rank(found[0][0]) != rank(found[0][1]));
  return clear ? std::vector{found[0][0]} : std::vector<std::size_t>();
}

}  // namespace

std::optional<Columns> Columns::of_header(const Line& line) {
  for (const char separator : {'\t', ';', ',', ' '}) {
    const Cells header =
        split_fields(std::string_view(line.text).substr(0, line.text.find(" # ")), separator);
    Columns columns;
    columns.separator_ = separator;
    columns.leading_tabs_ = line.leading_tabs;
    columns.width_ = header.size();
    std::vector<std::size_t> all;
    for (std::size_t value = 0; value < spellings.size(); ++value) {
      columns.places_[value] = places_of(value, header);
      all.insert(all.end(), columns.places_[value].begin(), columns.places_[value].end());
    }
    columns.plain_ = all.size() == header.size() && std::ranges::is_sorted(all);
    if (!columns.places_[0].empty() && !columns.places_[1].empty()) return columns;
  }
  return std::nullopt;
}

std::optional<Columns> Columns::numbered(const Line& line) {
  const std::size_t first = line.text.find_first_of(",;\t");
  if (first == std::string_view::npos || std::ranges::any_of(split(line.text), looks_like_value))
    return std::nullopt;
  Columns columns;
  columns.separator_ = line.text[first];
  columns.leading_tabs_ = line.leading_tabs;
  const Cells header = split_fields(line.text, columns.separator_);
  columns.width_ = header.size();
  // Numbers may be missing only after an index's empty heading, which no row starts with.
  const bool indexed = split(header[0]).empty();
  int last = -1;
  for (std::size_t column = 0; column < header.size(); ++column) {
    const Cells name = split(header[column]);
    const auto n = name.size() == 1 ? detail::number<int>(name[0]) : std::nullopt;
    if (!n) continue;
    const bool follows = *n - 1 == last && (last < 0 || columns.unnamed_.back() + 1 == column);
    if (*n <= last || (!indexed && !follows)) return std::nullopt;
    last = *n;
    columns.unnamed_.push_back(column);
  }
  return columns.unnamed_.size() > 1 ? std::optional(columns) : std::nullopt;
}

std::optional<Columns> Columns::indexed(const Line& line) {
  const std::size_t first = line.text.starts_with(R"("")") ? 2 : 0;
  if (line.text.find_first_of(",;") != first) return std::nullopt;
  Columns columns;
  columns.separator_ = line.text[first];
  columns.width_ = split_fields(line.text, columns.separator_).size();
  for (std::size_t column = 1; column < columns.width_; ++column)
    columns.unnamed_.push_back(column);
  return columns;
}

Cells Columns::fields(const Line& row, Start start) const {
  Cells all = split_fields(row.text, separator_);
  if (start == Start::after_name && all.size() == width_ + 1) all.erase(all.begin());
  if (start != Start::after_tabs || separator_ != '\t' || row.leading_tabs == leading_tabs_ ||
      row.leading_tabs + all.size() > leading_tabs_ + width_) {
    return all;
  }
  all.insert(all.begin(), row.leading_tabs, "");
  all.erase(all.begin(),
            all.begin() + std::min<std::ptrdiff_t>(std::ssize(all),
                                                   static_cast<std::ptrdiff_t>(leading_tabs_)));
  return all;
}

Cells Columns::cells(const Line& row, bool with_value, Start start) const {
  if (with_value && unnamed_.empty() && places_[2].empty())
    throw Error("the header names neither e nor c0 to c5");
  const Cells fields = this->fields(row, start);
  Cells cells;
  for (const std::size_t place : unnamed_) {
    if (place < fields.size())
      std::ranges::copy(split_with_brackets(fields[place]), std::back_inserter(cells));
  }
  for (std::size_t value = 0; value < (with_value ? 3 : 2); ++value) {
    for (const std::size_t place : places_[value]) {
      const auto is_infinity = [&](std::size_t k) {
        return k < fields.size() && split(fields[k]) == Cells{"O"};
      };
      if (value < 2 && std::ranges::any_of(places_[value], is_infinity)) {
        cells.emplace_back("O");
        break;
      }
      const Cells own = place < fields.size() ? split_with_brackets(fields[place]) : Cells();
      if (own.empty())
        throw Error(
            fmt::format("the row has no value in column {}, as its header promises", place + 1));
      cells.insert(cells.end(), own.begin(), own.end());
    }
  }
  return cells;
}

}  // namespace tate3::text
