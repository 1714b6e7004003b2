#pragma once

#include <tate3/field/detail/arithmetic.hpp>

namespace tate3::detail {

/// k values that go through a formula in step. Its products then come in groups k times as large,
/// which a CPU can overlap.
template <Arithmetic F, std::size_t k>
struct Several {
  std::array<F, k> lanes;

  static Several each(auto make) { return {tabulate<k>(make)}; }
  static Several zero() {
    return each([](auto) { return F::zero(); });
  }
  static Several one() {
    return each([](auto) { return F::one(); });
  }
  Several operator+(const Several& b) const {
    return each([&](auto j) { return lanes[j] + b.lanes[j]; });
  }
  Several operator-(const Several& b) const {
    return each([&](auto j) { return lanes[j] - b.lanes[j]; });
  }
  Several operator-() const {
    return each([&](auto j) { return -lanes[j]; });
  }
  Several operator*(const Several& b) const { return detail::products<Several>({{*this, b}})[0]; }
  friend Several cube(const Several& a) {
    return each([&](auto j) { return cube(a.lanes[j]); });
  }
  friend Several cube_root(const Several& a) {
    return each([&](auto j) { return cube_root(a.lanes[j]); });
  }

  template <std::size_t n>
  static std::array<Several, n> products(std::span<const Factors<Several>, n> factors) {
    const auto pairs = tabulate<n * k>([&](std::size_t i) {
      return Factors<F>{factors[i / k].left.lanes[i % k], factors[i / k].right.lanes[i % k]};
    });
    return std::bit_cast<std::array<Several, n>>(F::products(std::span(pairs)));
  }
};

}  // namespace tate3::detail
