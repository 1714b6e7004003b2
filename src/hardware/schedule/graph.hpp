// The pairing as the library's formulas compute it, operation by operation.
#pragma once

#include <array>
#include <compare>
#include <cstddef>
#include <string>
#include <vector>

#include <tate3/hardware/machine.hpp>

namespace tate3::hw {

/// ±(a node, a word or a product), by its index.
struct Term {
  std::size_t index = 0;
  int sign = 0;

  auto operator<=>(const Term&) const = default;  // NOLINT(modernize-use-nullptr): its literal 0
};

/// A signed sum.
using Form = std::vector<Term>;

/// Where in the formulas an operation stands.
struct Origin {
  std::size_t phase = 0;
  std::size_t site = 0;  ///< The same in every pass of a loop, and otherwise unique.
  std::size_t pass = 0;
};

struct Graph {
  enum class Kind { input, one, sum, product, cube, cube_root };

  struct Node {
    Kind kind;
    Form operands;  ///< Earlier nodes.
    Origin origin;
  };

  /// The nodes start with the inputs xP, yP, xQ and yQ, then the constants 0 and 1.
  static constexpr std::size_t inputs = 4;

  std::vector<Node> nodes;
  std::array<Term, 6> results;
  std::vector<std::string> phases;
};

}  // namespace tate3::hw
