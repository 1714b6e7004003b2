// A row's values as they are written, before any arithmetic.
#pragma once

#include <array>

#include "value/items.hpp"

namespace tate3::text {

struct RowRules {
  Notation notation;
  bool with_claims;  ///< Otherwise a row needs no e, and none is kept.
};

struct Row {
  /// What the row gives for e(P, Q).
  struct Claim {
    std::array<Item, 6> coordinates;
    std::string column = {};  ///< If the row may have several.
  };

  std::array<std::array<Item, 2>, 2> points = {};  ///< O has no items.
  std::vector<Claim> claims = {};
  bool short_end = false;  ///< The last cell is shorter than the others, which have one length.
  bool y_first = false;    ///< Its header has yP before xP.
};

/// The notation in which these cells of one row are read: a bench writes hex with no 0x.
class CellReader {
 public:
  CellReader(const Cells& row, const Notation& notation);
  std::vector<Item> items(Cells cells) const;

 private:
  const Notation& notation_;
  bool bare_hex_;
};

bool has_short_end(const Cells& row);

/// P, Q and e from nothing but their cells, in that order. Throws Error.
Row read_by_position(Cells cells, const RowRules& rules);

}  // namespace tate3::text
