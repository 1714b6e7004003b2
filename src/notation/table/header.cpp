#include "header.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <numeric>

#include <tate3/field/detail/words.hpp>

#include "value/cells.hpp"

namespace tate3::text {
namespace {

/// The names of a value's columns, the likeliest first.
struct Spellings {
  std::string_view whole;
  std::array<std::string_view, 6> coordinates;
};

constexpr std::array<Spellings, 2> point_spellings = {{
    {" p p1 ", {" xp px x1 ", " yp py y1 "}},
    {" q p2 ", {" xq qx x2 ", " yq qy y2 "}},
}};
constexpr Spellings claim_spellings = {
    " e epq pairing value result ",
    {" c0 e0 ec0 ", " c1 e1 ec1 ", " c2 e2 ec2 ", " c3 e3 ec3 ", " c4 e4 ec4 ", " c5 e5 ec5 "}};

/// In lower case, between spaces and less what only joins: x_P and "P.x" are " xp " and " px ".
std::string spelling_of(std::string_view name) {
  std::string spelling = " ";
  for (const char c : name) {
    const bool joins = std::string_view(" \t\"'_.,()[]{}").find(c) != std::string_view::npos ||
                       (c == '-' && spelling.size() > 1);
    if (!joins) spelling += lower(c);
  }
  return spelling + ' ';
}

/// The columns that have one of these spellings, the likeliest first.
Places columns_spelled(std::string_view spellings, const Header& header) {
  const auto rank = [&](std::size_t column) {
    return spellings.find(spelling_of(header.names[column]));
  };
  Places columns(header.names.size());
  std::iota(columns.begin(), columns.end(), 0);
  std::erase_if(columns, [&](std::size_t c) { return rank(c) == std::string_view::npos; });
  std::ranges::stable_sort(columns, {}, rank);
  return columns;
}

/// Each copy of a value that the header holds whole: in one column, or in one for each coordinate.
std::vector<Places> copies_of(const Spellings& value, const Header& header) {
  std::vector<Places> copies;
  for (const std::size_t column : columns_spelled(value.whole, header)) copies.push_back({column});
  std::vector<Places> parts;
  for (const std::string_view coordinate : value.coordinates) {
    if (!coordinate.empty()) parts.push_back(columns_spelled(coordinate, header));
  }
  const std::size_t complete = std::ranges::min(parts, {}, std::ranges::size).size();
  for (std::size_t copy = 0; copy < complete; ++copy) {
    copies.emplace_back();
    for (const Places& part : parts) copies.back().push_back(part[copy]);
  }
  return copies;
}

/// Gives the header its places for P or Q, and a fault if it has that point twice.
void find_point(std::size_t k, Header& header) {
  std::vector<Places> copies = copies_of(point_spellings.at(k), header);
  // Beside a P, a p is something else.
  const auto is_small = [&](const Places& copy) {
    const std::string& name = header.names[copy[0]];
    return copy.size() == 1 && name.find_first_of("PQ12") == std::string::npos;
  };
  if (!std::ranges::all_of(copies, is_small)) std::erase_if(copies, is_small);
  if (copies.empty()) return;
  header.points.at(k) = copies[0];

  if (copies[0].size() > 1) {
    for (const std::string_view coordinate : point_spellings.at(k).coordinates) {
      const Places columns = columns_spelled(coordinate, header);
      if (columns.size() > 1) copies = {{columns[0]}, {columns[1]}};
    }
  }
  if (copies.size() > 1 && header.fault.empty()) {
    header.fault = fmt::format("the header has {} twice, in {} and in {}; rename one", "PQ"[k],
                               header.title(copies[0]), header.title(copies[1]));
  }
}

Header cut(std::string_view text, char separator, std::size_t leading_tabs) {
  const Cells names = split_fields(text, separator);
  return {separator, leading_tabs, {names.begin(), names.end()}};
}

}  // namespace

std::optional<Header> Header::named(const Line& line) {
  std::string_view text = std::string_view(line.text).substr(0, line.text.find(" # "));
  if (consume(text, "//")) text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
  for (const char separator : {'\t', ';', ',', ' '}) {
    Header header = cut(text, separator, line.leading_tabs);
    find_point(0, header);
    find_point(1, header);
    if (header.points[0].empty() || header.points[1].empty()) continue;
    header.claims = copies_of(claim_spellings, header);
    return header;
  }
  return std::nullopt;
}

std::optional<Header> Header::numbered(const Line& line) {
  const std::size_t first = line.text.find_first_of(",;\t");
  if (first == std::string::npos || std::ranges::any_of(split(line.text), looks_like_value))
    return std::nullopt;
  Header header = cut(line.text, line.text[first], line.leading_tabs);
  // Numbers may be missing only after an index's empty heading, which no row starts with.
  const bool has_index = split(header.names[0]).empty();
  int last = -1;
  for (std::size_t column = 0; column < header.names.size(); ++column) {
    const Cells name = split(header.names[column]);
    const auto n = name.size() == 1 ? detail::number<int>(name[0]) : std::nullopt;
    if (!n) continue;
    const bool follows = *n - 1 == last && (last < 0 || header.unnamed.back() + 1 == column);
    if (*n <= last || (!has_index && !follows)) return std::nullopt;
    last = *n;
    header.unnamed.push_back(column);
  }
  return header.unnamed.size() > 1 ? std::optional(header) : std::nullopt;
}

std::optional<Header> Header::indexed(const Line& line) {
  const std::size_t first = line.text.starts_with(R"("")") ? 2 : 0;
  if (line.text.find_first_of(",;") != first) return std::nullopt;
  Header header = cut(line.text, line.text[first], 0);
  header.unnamed.resize(header.names.size() - 1);
  std::iota(header.unnamed.begin(), header.unnamed.end(), 1);
  return header;
}

Header Header::with_e_spread() const {
  if (separator != ',' || claims.size() != 1 || claims[0].size() != 1) return *this;
  constexpr std::size_t more = 5;
  const std::size_t e = claims[0][0];
  Header spread = *this;
  spread.names.insert(spread.names.begin() + static_cast<std::ptrdiff_t>(e), more, names[e]);
  for (std::size_t k = 1; k <= more; ++k) spread.claims[0].push_back(e + k);
  for (Places& point : spread.points) {
    for (std::size_t& column : point) column += column > e ? more : 0;
  }
  return spread;
}

Places Header::places() const {
  Places all = unnamed;
  for (const Places& point : points) all.insert(all.end(), point.begin(), point.end());
  for (const Places& claim : claims) all.insert(all.end(), claim.begin(), claim.end());
  return all;
}

bool Header::in_order() const {
  const Places all = places();
  return claims.size() <= 1 && std::ranges::is_sorted(all) && all.back() + 1 == all.size();
}

std::string Header::title(const Places& columns) const {
  const auto one = [&](std::size_t column) {
    std::string_view name = names[column];
    name.remove_prefix(std::min(name.find_first_not_of(" \t\""), name.size()));
    name = name.substr(0, name.find_last_not_of(" \t\"") + 1);
    return fmt::format("{}{}", column + 1, name.empty() ? "" : " (" + quoted(name) + ")");
  };
  if (columns.size() == 1) return "column " + one(columns[0]);
  std::vector<std::string> all(columns.size());
  std::ranges::transform(columns, all.begin(), one);
  return fmt::format("columns {}", fmt::join(all, ", "));
}

}  // namespace tate3::text
