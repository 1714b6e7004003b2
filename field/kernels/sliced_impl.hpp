// The long operations of a Sliced, for its kernel's file to instantiate.
#pragma once

#include "linear_maps.hpp"
#include "sliced.hpp"

namespace tate3::detail {

/// c[0 … 2n − 2] = a[0 … n − 1]·b[0 … n − 1], by Karatsuba down to where the classical way wins.
template <std::size_t n, class T>
[[gnu::noinline, gnu::flatten]] void convolve(const T* a, const T* b, T* __restrict c) {
  if constexpr (n <= 7) {
    unroll<2 * n - 1>([&](auto k) {
      constexpr std::size_t first = k < n ? 0 : k - (n - 1);
      constexpr std::size_t last = k < n ? k : n - 1;
      T sum = a[first] * b[k - first];
      unroll<last - first>([&](auto i) { sum = sum + a[last - i] * b[k - last + i]; });
      c[k] = sum;
    });
  } else {
    constexpr std::size_t low = (n + 1) / 2;
    constexpr std::size_t high = n - low;
    std::array<T, low> a_sum;
    std::array<T, low> b_sum;
    for (std::size_t i = 0; i < low; ++i) {
      a_sum[i] = i < high ? a[i] + a[low + i] : a[i];
      b_sum[i] = i < high ? b[i] + b[low + i] : b[i];
    }
    std::array<T, 2 * low - 1> middle;
    convolve<low>(a_sum.data(), b_sum.data(), middle.data());
    convolve<low>(a, b, c);
    convolve<high>(a + low, b + low, c + 2 * low);

    // c holds the halves L0, L1, H0, H1 of the outer products. Both inner quarters use L1 − H0.
    for (std::size_t i = 0; i + 1 < low; ++i) {
      const T shared = c[low + i] - c[2 * low + i];
      const T upper = middle[low + i] - shared;
      c[low + i] = middle[i] - c[i] + shared;
      c[2 * low + i] = 3 * low + i < 2 * n - 1 ? upper - c[3 * low + i] : upper;
    }
    c[2 * low - 1] = middle[low - 1] - c[low - 1] - c[3 * low - 1];
  }
}

/// The terms of one coefficient of a map's result, those that are added first.
struct Sum {
  std::array<LinearMap::Term, 5> terms{};
  std::size_t size = 0;
};

template <const LinearMap& map>
inline constexpr std::array<Sum, degree> sums_of = [] {
  std::array<Sum, degree> sums{};
  for (const int sign : {1, -1}) {
    for (const auto& term : std::span(map.terms).first(map.size)) {
      Sum& sum = sums[static_cast<std::size_t>(term.to)];
      if (term.sign == sign) sum.terms[sum.size++] = term;
    }
  }
  return sums;
}();

template <Sum sum, class Part>
[[gnu::always_inline]] inline Part add_up(const Part* from) {
  Part total = sum.terms[0].sign > 0 ? from[sum.terms[0].from] : -from[sum.terms[0].from];
  unroll<sum.size - 1>([&](auto k) {
    constexpr auto term = sum.terms[k + 1];
    total = term.sign > 0 ? total + from[term.from] : total - from[term.from];
  });
  return total;
}

template <const LinearMap& map, class Isa>
[[gnu::flatten]] Sliced<Isa> apply_map(const Slice<Isa>* __restrict from) {
  Sliced<Isa> a;
  unroll<degree>([&](auto to) { a.parts[to] = add_up<sums_of<map>[to]>(from); });
  return a;
}

template <class Isa>
Sliced<Isa> Sliced<Isa>::operator*(const Sliced& b) const {
  std::array<Part, 2 * degree - 1> c;
  convolve<degree>(this->parts.data(), b.parts.data(), c.data());
  return apply_map<reduction_map>(c.data());
}

template <class Isa>
Sliced<Isa> Sliced<Isa>::cubed() const {
  return apply_map<cube_map>(this->parts.data());
}

template <class Isa>
Sliced<Isa> Sliced<Isa>::rooted() const {
  return apply_map<cube_root_map>(this->parts.data());
}

/// A bit plane of every lane: row i holds bit i of each, once it is transposed.
template <class Isa>
struct BitRows {
  std::array<typename Isa::Word, 128> rows{};

  void set(std::size_t lane, __uint128_t plane) {
    rows[lane % 64][lane / 64] = static_cast<std::uint64_t>(plane);
    rows[64 + lane % 64][lane / 64] = static_cast<std::uint64_t>(plane >> 64);
  }
  __uint128_t get(std::size_t lane) const {
    return __uint128_t{rows[64 + lane % 64][lane / 64]} << 64 | rows[lane % 64][lane / 64];
  }

  /// Each square of 64 rows by one 64-bit column.
  void transpose() {
    std::uint64_t mask = 0xffffffff;
    for (std::size_t step = 32; step > 0; step /= 2, mask ^= mask << step) {
      for (std::size_t i = 0; i < rows.size(); i = (i + step + 1) & ~step) {
        const auto swapped = ((rows[i] >> step) ^ rows[i + step]) & mask;
        rows[i] ^= swapped << step;
        rows[i + step] ^= swapped;
      }
    }
  }
};

template <class Isa>
Sliced<Isa> Sliced<Isa>::load(std::span<const Fq> values) {
  BitRows<Isa> ones;
  BitRows<Isa> twos;
  for (std::size_t i = 0; i < values.size(); ++i) {
    ones.set(i, Access::inner(values[i]).ones);
    twos.set(i, Access::inner(values[i]).twos);
  }
  ones.transpose();
  twos.transpose();
  return Sliced::each([&](std::size_t i) {
    return Part{ones.rows[i] | twos.rows[i], twos.rows[i]};
  });
}

template <class Isa>
void Sliced<Isa>::store(std::span<Fq> values) const {
  BitRows<Isa> ones;
  BitRows<Isa> twos;
  for (std::size_t i = 0; i < degree; ++i) {
    ones.rows[i] = this->parts[i].nonzero & ~this->parts[i].negative;
    twos.rows[i] = this->parts[i].nonzero & this->parts[i].negative;
  }
  ones.transpose();
  twos.transpose();
  for (std::size_t i = 0; i < values.size(); ++i) {
    values[i] = Access::wrap<Fq>(Planes{ones.get(i), twos.get(i)});
  }
}

}  // namespace tate3::detail
