// The elements and the O's of a line, in their order:
//
//   line  = {item}
//   item  = element | "O" | group
//   group = ["List" | "Mat"] ("(" {item} ")" | "[" {item} "]" ["~"]) | "(" item ":" item ":" item
//   ")"
//
// A group stands for its items, but [0] is O, and three elements are projective coordinates.
#pragma once

#include <optional>

#include <tate3/notation/notation.hpp>

#include "cells.hpp"

namespace tate3::text {

/// An element as it is written, in the notation's basis; or nothing for O.
using Item = std::optional<Fq>;
using Items = std::span<const Item>;

/// From the cells of split_with_brackets.
std::vector<Item> parse_items(Cells cells, const Notation& notation);

}  // namespace tate3::text
