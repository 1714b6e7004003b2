// A table's header, which says where in each row the values stand.
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "line.hpp"

namespace tate3::text {

/// The columns of one value: one for all of it, or one for each coordinate.
using Places = std::vector<std::size_t>;

struct Header {
  char separator = ' ';
  std::size_t leading_tabs = 0;
  std::vector<std::string> names = {};  ///< Of every column.

  std::array<Places, 2> points = {};
  std::vector<Places> claims = {};  ///< Each is meant to be e(P, Q).
  Places unnamed = {};     ///< In place of those: the columns of P, Q and e, in that order.
  std::string fault = {};  ///< Why no row can be read by it.

  /// Nothing unless the line names both points.
  static std::optional<Header> named(const Line& line);
  /// One that numbers its columns, as pandas does if they have no names.
  static std::optional<Header> numbered(const Line& line);
  /// Any other that starts with an empty cell. The values follow that index.
  static std::optional<Header> indexed(const Line& line);

  /// For rows in which e has no quotes, so that its commas make six columns of it.
  Header with_e_spread() const;

  /// The columns of P, then those of Q, and then those of each e.
  Places places() const;
  /// Whether those come first, in that order and with one e at most, as they do with no header.
  bool in_order() const;
  /// Whether it is in order, and has no other column.
  bool plain() const { return in_order() && places().size() == names.size(); }

  /// As in: column 4 ("result").
  std::string title(const Places& columns) const;
};

}  // namespace tate3::text
