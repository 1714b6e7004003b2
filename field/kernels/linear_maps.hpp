// Reduction, cubing and cube roots are sparse F3-linear maps on coefficients. This file derives
// their terms from the trinomial, at compile time.
#pragma once

#include <array>
#include <cstddef>

#include <tate3/field/parameters.hpp>

namespace tate3::detail {

struct LinearMap {
  /// result[to] += sign · argument[from]
  struct Term {
    int from = 0;
    int to = 0;
    int sign = 0;
  };

  std::array<Term, 4 * degree> terms{};
  std::size_t size = 0;

  /// Adds sign · argument[from] · x^power, reduced.
  constexpr void add(int from, int power, int sign) {
    if (power >= degree) {
      add(from, power - degree, sign);
      add(from, power - degree + tap, -sign);
      return;
    }
    for (std::size_t k = size; k > 0 && terms[k - 1].from == from; --k) {
      if (terms[k - 1].to != power) continue;
      if (terms[k - 1].sign == sign) {
        terms[k - 1].sign = -sign;  // 1 + 1 = −1
      } else {
        terms[k - 1] = terms[--size];
      }
      return;
    }
    terms[size++] = {from, power, sign};
  }
};

/// Takes coefficient i, for i below `count`, to x^(stride·i).
constexpr LinearMap substitution(int count, int stride) {
  LinearMap map;
  for (int i = 0; i < count; ++i) map.add(i, stride * i, 1);
  return map;
}

inline constexpr LinearMap identity_map = substitution(degree, 1);
inline constexpr LinearMap reduction_map = substitution(2 * degree - 1, 1);
inline constexpr LinearMap cube_map = substitution(degree, 3);

/// The matrix of b ↦ a·b has constant diagonals, once its rows start at x^tap and wrap around:
/// times x, every coefficient but that one is the one before it. Diagonal d is row − column.
constexpr int power_of_row(int row) { return (row + tap) % degree; }

/// Takes a to the diagonals of that matrix, with d at degree + d.
inline constexpr LinearMap diagonals_map = [] {
  LinearMap map;
  for (int row = 0; row < degree; ++row)
    map.terms[map.size++] = {power_of_row(row), degree + row, 1};
  // Diagonal d − degree is diagonal d, less diagonal d + tap.
  for (std::size_t k = 0; k < map.size; ++k) {
    const auto [from, to, sign] = map.terms[k];
    if (to > degree) map.terms[map.size++] = {from, to - degree, sign};
    if (to > degree - tap && to - (degree - tap) < degree)
      map.terms[map.size++] = {from, to - (degree - tap), -sign};
  }
  return map;
}();

/// ∛(x²) = x^u + x^v, since its cube is x²·(x^degree + x^tap). ∛x is the square of that, over x.
static_assert(degree % 3 == 1 && tap % 3 == 1);
inline constexpr int root_u = (degree + 2) / 3;
inline constexpr int root_v = (tap + 2) / 3;

/// Calls add(power, sign) for each term of ∛(x^residue).
template <class Add>
constexpr void for_each_root_term(int residue, Add add) {
  if (residue == 0) {
    add(0, 1);
  } else if (residue == 1) {
    add(2 * root_u - 1, 1);
    add(root_u + root_v - 1, -1);
    add(2 * root_v - 1, 1);
  } else {
    add(root_u, 1);
    add(root_v, 1);
  }
}

inline constexpr LinearMap cube_root_map = [] {
  LinearMap map;
  for (int i = 0; i < degree; ++i) {
    for_each_root_term(i % 3, [&](int power, int sign) { map.add(i, i / 3 + power, sign); });
  }
  return map;
}();

}  // namespace tate3::detail
