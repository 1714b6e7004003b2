// Fixed powers in Fq, built from cubings.
#pragma once

#include <tate3/field/detail/arithmetic.hpp>
#include <tate3/field/parameters.hpp>

namespace tate3::detail {

/// Each x[i]^(3^k).
template <Arithmetic F, std::size_t n>
std::array<F, n> cubed(std::array<F, n> x, int k) {
  if constexpr (requires { F::cube_each(x, k); }) {
    F::cube_each(x, k);
  } else {
    repeat<F>(k, [&] {
      for (F& coordinate : x) coordinate = cube(coordinate);
    });
  }
  return x;
}

/// a^(3^k).
template <Arithmetic F>
F cubed(const F& a, int k) {
  return std::move(cubed(std::array{a}, k)[0]);
}

/// x ∘ φ(x) ∘ … ∘ φ^(n−1)(x), where join is ∘ and shift(y, k) is φ^k(y), for a homomorphism φ.
/// Itoh and Tsujii's chain: n − 1 steps of φ, and at most 2·log₂ n joins.
template <int n, class T, class Join, class Shift>
T orbit(const T& x, Join join, Shift shift) {
  if constexpr (n == 1) {
    return x;
  } else if constexpr (n % 2 == 1) {
    return join(x, shift(orbit<n - 1>(x, join, shift), 1));
  } else {
    const T half = orbit<n / 2>(x, join, shift);
    return join(half, shift(half, n / 2));
  }
}

/// a^(1 + b + … + b^(n−1)), where b = 3^stride.
template <int n, Arithmetic F>
F geometric_power(const F& a, int stride) {
  return orbit<n>(
      a, [](const F& x, const F& y) { return x * y; },
      [stride](const F& x, int k) { return cubed(x, k * stride); });
}

/// a^(3^up)·a^(3^−down).
template <Arithmetic F>
F spread(const F& a, int up, int down) {
  F root = a;
  repeat<F>(down, [&] { root = cube_root(root); });
  return cubed(a, up) * root;
}

/// a^(3 + 9 + … + 3^96). As 3^96 is 3^−1 here, the same chain can grow both ways from a, and then
/// its longest path has half the cubings.
template <Arithmetic F>
F other_conjugates(const F& a) {
  if (!cubes_side_by_side<F>()) return cube(geometric_power<degree - 1>(a, 1));
  static_assert(degree == 97);
  F run = spread(spread(a, 1, 1) * a, 1, 2);  // the exponents 3^−3 to 3^2
  for (int half = 3; half < 24; half *= 2) run = spread(run, half, half);
  return spread(run, 25, 24);  // 3^−24 to 3^23, moved clear of 3^0 on either side
}

/// 1/a, or 0 for 0, in 9 products and 96 cubings.
template <Arithmetic F>
F inverse_or_zero(const F& a) {
  const F conjugates = other_conjugates(a);
  const F norm = a * conjugates;  // ±1, its own inverse
  return norm * conjugates;
}

/// a^((q+1)/4), whose square is ±a. The exponent is 1 + 6·(1 + 9 + … + 9^47).
template <Arithmetic F>
F root_of_plus_or_minus(const F& a) {
  const F b = cube(geometric_power<(degree - 1) / 2>(a, 2));
  return a * b * b;
}

}  // namespace tate3::detail
