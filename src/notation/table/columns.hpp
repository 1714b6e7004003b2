// A table's header, which says where in each row the values stand.
#pragma once

#include <array>
#include <optional>

#include "value/cells.hpp"

namespace tate3::text {

struct Line {
  std::size_t number;
  std::string text;
  std::size_t leading_tabs = 0;  ///< Which the text has lost.
};

class Columns {
 public:
  /// Nothing unless the line names both points.
  static std::optional<Columns> of_header(const Line& line);
  /// For a header that numbers its columns, as pandas does if they have no names. The values stand
  /// in those, in their order.
  static std::optional<Columns> numbered(const Line& line);
  /// For any other header that starts with an empty cell. The values follow that index.
  static std::optional<Columns> indexed(const Line& line);

  /// Whether the values stand as they would with no header, and nothing else is there.
  bool plain() const { return plain_; }

  enum class Start {
    after_tabs,  ///< Tabs before the row or the header are empty cells, if the row has room for
                 ///< them.
    level,       ///< They are only indentation.
    after_name,  ///< The row starts with a name that has no heading, as R writes it.
  };

  /// The cells of P, Q and perhaps e, in that order. Throws Error if the row lacks one.
  Cells cells(const Line& row, bool with_value, Start start = Start::after_tabs) const;

 private:
  Cells fields(const Line& row, Start start) const;

  char separator_ = ' ';
  std::size_t leading_tabs_ = 0;
  std::size_t width_ = 0;
  std::array<std::vector<std::size_t>, 3> places_;  // of P, Q and e, whole or by coordinate
  std::vector<std::size_t> unnamed_;                // in place of those
  bool plain_ = false;
};

}  // namespace tate3::text
