// The batch arithmetic: one element of Fq in each bit position of a vector register.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include <tate3/field/detail/kernels/linear_maps.hpp>
#include <tate3/field/detail/kernels/partwise.hpp>
#include <tate3/field/fq.hpp>

namespace tate3::detail {

/// One trit in each bit position. The sign of a zero is arbitrary, and that freedom makes a product
/// 2 instructions and a sum 6 (3 with AVX-512's ternary logic), against the paper's 6 and 7.
template <class Isa>
struct Slice {
  using Word = typename Isa::Word;
  Word nonzero;
  Word negative;

  static Slice zero() { return {Word{}, Word{}}; }

  friend Slice operator+(const Slice& a, const Slice& b) {
    const Word flip = (a.nonzero ^ a.negative ^ b.negative) & b.nonzero;
    return {(a.nonzero ^ b.nonzero) | flip, a.negative ^ flip};
  }
  friend Slice operator-(const Slice& a) { return {a.nonzero, ~a.negative}; }
  friend Slice operator-(const Slice& a, const Slice& b) { return a + -b; }
  friend Slice operator*(const Slice& a, const Slice& b) {
    return {a.nonzero & b.nonzero, a.negative ^ b.negative};
  }
  friend Slice select(Word mask, const Slice& a, const Slice& b) {
    return {blend(mask, a.nonzero, b.nonzero), blend(mask, a.negative, b.negative)};
  }

 private:
  static Word blend(Word mask, Word a, Word b) { return b ^ ((a ^ b) & mask); }
};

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

/// `lanes` elements of Fq: part i holds all their coefficients of x^i.
template <class Isa>
class Sliced : public Partwise<Sliced<Isa>, Slice<Isa>, degree, typename Isa::Word> {
  using Part = Slice<Isa>;
  using Word = typename Isa::Word;

 public:
  static constexpr std::size_t lanes = 8 * sizeof(Word);
  /// Fewer values than this are sooner done one at a time.
  static constexpr std::size_t break_even = Isa::break_even;

  static Sliced one() {
    Sliced a = Sliced::zero();
    a.parts[0].nonzero = ~Word{};
    return a;
  }

  /// Lane i takes get(i), for i below `count`; the other lanes take 0.
  template <class Get>
  static Sliced load(std::size_t count, Get get) {
    Bits bits{};
    for (std::size_t i = 0; i < count; ++i) {
      const Planes planes = Access::inner(get(i));
      for (std::size_t half = 0; half < 2; ++half) {
        const Planes part = planes >> static_cast<int>(64 * half);
        bits[0][64 * half + i % 64][i / 64] = static_cast<std::uint64_t>(part.ones | part.twos);
        bits[1][64 * half + i % 64][i / 64] = static_cast<std::uint64_t>(part.twos);
      }
    }
    transpose(bits);
    Sliced a;
    for (std::size_t i = 0; i < degree; ++i) a.parts[i] = {bits[0][i], bits[1][i]};
    return a;
  }

  /// Calls put(i, lane i), for i below `count`.
  template <class Put>
  void store(std::size_t count, Put put) const {
    Bits bits{};
    for (std::size_t i = 0; i < degree; ++i) {
      bits[0][i] = this->parts[i].nonzero & ~this->parts[i].negative;
      bits[1][i] = this->parts[i].nonzero & this->parts[i].negative;
    }
    transpose(bits);
    for (std::size_t i = 0; i < count; ++i) {
      const auto plane = [&](std::size_t p) {
        return __uint128_t{bits[p][64 + i % 64][i / 64]} << 64 | bits[p][i % 64][i / 64];
      };
      put(i, Access::wrap<Fq>(Planes{plane(0), plane(1)}));
    }
  }

  static bool lane(Word mask, std::size_t i) { return (mask[i / 64] >> (i % 64)) & 1; }

  friend Sliced operator*(const Sliced& a, const Sliced& b) {
    std::array<Part, 2 * degree - 1> c;
    convolve<degree>(a.parts.data(), b.parts.data(), c.data());
    return apply<reduction_map>(c.data());
  }
  friend Sliced cube(const Sliced& a) { return apply<cube_map>(a.parts.data()); }
  friend Sliced cube_root(const Sliced& a) { return apply<cube_root_map>(a.parts.data()); }

  friend Word is_zero(const Sliced& a) {
    Word any{};
    for (const Part& part : a.parts) any |= part.nonzero;
    return ~any;
  }

 private:
  /// Two planes of 128 rows.
  using Bits = std::array<std::array<Word, 128>, 2>;

  /// Transposes each square of 64 rows by one 64-bit column.
  static void transpose(Bits& bits) {
    for (auto& rows : bits) {
      std::uint64_t mask = 0xffffffff;
      for (std::size_t step = 32; step > 0; step /= 2, mask ^= mask << step) {
        for (std::size_t i = 0; i < rows.size(); i = (i + step + 1) & ~step) {
          const Word swapped = ((rows[i] >> step) ^ rows[i + step]) & mask;
          rows[i] ^= swapped << step;
          rows[i + step] ^= swapped;
        }
      }
    }
  }

  /// The terms of one coefficient of a map's result, those that are added first.
  struct Sum {
    std::array<LinearMap::Term, 5> terms{};
    std::size_t size = 0;
  };

  template <const LinearMap& map>
  static constexpr std::array<Sum, degree> sums = [] {
    std::array<Sum, degree> sums{};
    for (const int sign : {1, -1}) {
      for (const auto& term : std::span(map.terms).first(map.size)) {
        Sum& sum = sums[static_cast<std::size_t>(term.to)];
        if (term.sign == sign) sum.terms[sum.size++] = term;
      }
    }
    return sums;
  }();

  template <const LinearMap& map>
  [[gnu::noinline, gnu::flatten]] static Sliced apply(const Part* __restrict from) {
    Sliced a;
    unroll<degree>([&](auto to) {
      Part total;
      unroll<sums<map>[to].size>([&](auto k) {
        constexpr auto term = sums<map>[decltype(to)::value].terms[k];
        const Part value = term.sign > 0 ? from[term.from] : -from[term.from];
        total = k == 0 ? value : total + value;
      });
      a.parts[to] = total;
    });
    return a;
  }
};

}  // namespace tate3::detail
