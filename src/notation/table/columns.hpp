// A table's header, which says where in each row the values stand.
#pragma once

#include <array>
#include <optional>

#include "value/cells.hpp"

namespace tate3::text {

class Columns {
 public:
  /// Nothing unless the line names both points.
  static std::optional<Columns> of_header(std::string_view line);

  /// Whether the line is 0, 1, 2 …, as pandas heads columns that have no names.
  static bool are_numbered(std::string_view line);
  /// For another header, if it leaves room for an index: the values stand in their order after
  /// that.
  static std::optional<Columns> unnamed(std::string_view line);

  /// Whether the values stand as they would with no header, and nothing else is there.
  bool plain() const { return plain_; }

  /// The cells of P, Q and perhaps e, in that order. Throws Error if the row lacks one. With
  /// `named`, a row may start with a name that has no heading, as R and pandas write it.
  Cells cells(std::string_view row, bool with_value, bool named = false) const;

 private:
  char separator_ = ' ';
  std::array<std::vector<std::size_t>, 3> places_;  // of P, Q and e, whole or by coordinate
  std::size_t width_ = 0;
  bool plain_ = false;
  bool indexed_ = false;  // of unnamed columns, which have no places
};

}  // namespace tate3::text
