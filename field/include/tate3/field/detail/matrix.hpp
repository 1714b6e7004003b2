// Constant matrices over F3, and short programs of additions that apply them.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>

#include <tate3/field/detail/unroll.hpp>

namespace tate3::detail {

/// Its entries are −1, 0 and 1.
template <std::size_t rows, std::size_t columns>
using Matrix = std::array<std::array<std::int8_t, columns>, rows>;

/// n mod 3, as −1, 0 or 1.
constexpr std::int8_t balanced(int n) { return static_cast<std::int8_t>((n % 3 + 4) % 3 - 1); }

/// The Kronecker product: `outer` acts on blocks, and `inner` within each block.
template <std::size_t r1, std::size_t c1, std::size_t r2, std::size_t c2>
constexpr auto kronecker(const Matrix<r1, c1>& outer, const Matrix<r2, c2>& inner) {
  Matrix<r1 * r2, c1 * c2> m{};
  for (std::size_t i = 0; i < r1 * r2; ++i) {
    for (std::size_t j = 0; j < c1 * c2; ++j) {
      m[i][j] = balanced(outer[i / r2][j / c2] * inner[i % r2][j % c2]);
    }
  }
  return m;
}

/// A matrix as a chain of additions. Values are numbered: first the inputs, then each step's sum.
template <std::size_t rows, std::size_t columns>
class Chain {
 public:
  struct Term {
    std::size_t value = 0;
    int sign = 0;
  };
  struct Step {
    std::size_t first = 0;
    Term second;
  };
  static constexpr std::size_t capacity = columns + 5 * rows + 2 * columns;

  std::array<Step, capacity> steps{};
  std::size_t length = 0;
  std::array<Term, rows> results{};

  /// Greedy: while a row has two terms, names the sum or difference that most rows share.
  constexpr explicit Chain(const Matrix<rows, columns>& matrix) {
    Uses uses{};
    for (std::size_t r = 0; r < rows; ++r) {
      for (std::size_t c = 0; c < columns; ++c) {
        if (matrix[r][c] != 0) (matrix[r][c] > 0 ? uses[c].plus : uses[c].minus) |= 1U << r;
      }
    }
    while (add_step(uses)) ++length;
    for (std::size_t v = 0; v < columns + length; ++v) {
      for (std::size_t r = 0; r < rows; ++r) {
        if ((uses[v].plus >> r) & 1) results[r] = {v, 1};
        if ((uses[v].minus >> r) & 1) results[r] = {v, -1};
      }
    }
  }

 private:
  /// The rows that still add a value, and those that subtract it: a bit a row.
  struct Use {
    unsigned plus = 0;
    unsigned minus = 0;
  };
  using Uses = std::array<Use, capacity>;

  constexpr bool add_step(Uses& uses) {
    Use shared;
    for (std::size_t j = 1; j < columns + length; ++j) {
      const Use b = uses[j];
      for (std::size_t i = 0; i < j && (b.plus | b.minus) != 0; ++i) {
        const Use a = uses[i];
        const auto consider = [&](Use both, int sign) {
          if (count(both) <= count(shared)) return;
          shared = both;
          steps[length] = {i, {j, sign}};
        };
        consider({a.plus & b.plus, a.minus & b.minus}, 1);
        consider({a.plus & b.minus, a.minus & b.plus}, -1);
      }
    }
    for (const std::size_t v : {steps[length].first, steps[length].second.value}) {
      uses[v].plus &= ~(shared.plus | shared.minus);
      uses[v].minus &= ~(shared.plus | shared.minus);
    }
    uses[columns + length] = shared;
    return count(shared) > 0;
  }

  static constexpr int count(Use use) { return __builtin_popcount(use.plus | use.minus); }
};

template <auto matrix>
inline constexpr Chain chain_of{matrix};

/// matrix · x, for any T with +, − and zero(), with the sums that rows share made once.
template <auto matrix, class T, std::size_t n>
[[gnu::always_inline]] constexpr auto evaluate(const std::array<T, n>& x) {
  std::array<T, chain_of<matrix>.length> sums;
  const auto value = [&](std::size_t v) -> const T& { return v < n ? x[v] : sums[v - n]; };
  unroll<chain_of<matrix>.length>([&](auto k) {
    constexpr auto step = chain_of<matrix>.steps[k];
    const T& first = value(step.first);
    const T& second = value(step.second.value);
    sums[k] = step.second.sign > 0 ? first + second : first - second;
  });
  return tabulate<matrix.size()>([&](auto r) -> T {
    constexpr auto term = chain_of<matrix>.results[r];
    if (term.sign == 0) return T::zero();
    return term.sign > 0 ? value(term.value) : -value(term.value);
  });
}

}  // namespace tate3::detail
