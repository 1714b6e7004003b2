// A square matrix with constant diagonals times a vector, for entries that each fill registers.
//
// Its quarters are (T U, L T), so three products of half the size make it:
//
//     upper half = (U + T)·b1 + T·(b0 − b1)        lower half = (L + T)·b0 − T·(b0 − b1)
//
// A matrix of n rows is an array of 2n entries, with entry (i, j) at n − 1 + i − j. The last is
// spare.
#pragma once

#include <tate3/field/detail/unroll.hpp>

namespace tate3::detail {

template <class T, std::size_t leaf>
struct Toeplitz {
  /// Calls put(i, row i of d·b), where n is `leaf` times a power of 2. It works in the n entries of
  /// c.
  template <std::size_t n, class Put>
  static void multiply(const T* d, const T* b, T* c, Put put) {
    if constexpr (n == 4 * leaf) {
      split_twice<n / 4>(d, b, c, put);
    } else {
      split_once<n / 2>(d, b, c, put);
    }
  }

 private:
  static auto into(T* c) {
    return [c](std::size_t i, const T& row) { c[i] = row; };
  }
  template <std::size_t n>
  [[gnu::noinline]] static void multiply(const T* d, const T* b, T* c) {
    if constexpr (n == leaf)
      classical<0>(nullptr, d, b, c);
    else
      multiply<n>(d, b, c, into(c));
  }

  /// c = sign·start + d·b. The sums stay in registers.
  template <int sign>
  [[gnu::noinline, gnu::flatten]] static void classical(const T* start, const T* d, const T* b,
                                                        T* c) {
    constexpr std::size_t width = leaf > 6 ? 2 : 1;
    auto sums = tabulate<leaf>([&](auto i) {
      return sign == 0 ? d[leaf - 1 + i] * b[0] : sign > 0 ? start[i] : -start[i];
    });
    if constexpr (sign == 0 && width == 2) {
      const T f = fetch(b[1]);
      unroll<leaf>([&](auto i) { sums[i] = sums[i] + d[leaf - 2 + i] * f; });
    }
    for (std::size_t j = sign == 0 ? width : 0; j < leaf; j += width) {
      const T* column = d + leaf - width - j;
      __asm__("" : "+r"(column));  // Keeping entries for the next column would spill the sums.
      const auto factors = tabulate<width>([&](auto k) { return fetch(b[j + width - 1 - k]); });
      unroll<leaf + width - 1>([&](auto i) {
        const T entry = width == 1 ? column[i] : fetch(column[i]);
        unroll<width>([&](auto k) {
          if constexpr (i - k < leaf) sums[i - k] = sums[i - k] + entry * factors[k];
        });
      });
    }
    unroll<leaf>([&](auto i) { c[i] = sums[i]; });
  }

  /// Takes the upper half's own product from `upper`, and the shared one from the upper half of c.
  template <std::size_t m, class Put>
  static void join(const T* upper, T* c, Put put) {
    for (std::size_t i = 0; i < m; ++i) {
      const T shared = fetch(c[i]);
      put(i, shared + fetch(upper[i]));
      put(m + i, fetch(c[m + i]) - shared);
    }
  }

  /// The three products. `sums` is U + T, and m entries on, L + T. `difference` is b0 − b1, and is
  /// used up.
  template <std::size_t m, class Put>
  static void halves(const T* middle, const T* sums, T* difference, const T* b, T* c, Put put) {
    multiply<m>(middle, difference, c);
    if constexpr (m == leaf) {
      classical<-1>(c, sums + m, b, c + m);
      classical<1>(c, sums, b + m, c);
    } else {
      multiply<m>(sums + m, b, c + m);
      multiply<m>(sums, b + m, difference);
      join<m>(difference, c, put);
    }
  }

  template <std::size_t m, class Put>
  static void split_once(const T* d, const T* b, T* c, Put put) {
    std::array<T, 3 * m> sums;
    std::array<T, m> difference;
    for (std::size_t i = 0; i < m; ++i) {
      difference[i] = fetch(b[i]) - fetch(b[m + i]);
      T before = fetch(d[i]);
      unroll<3>([&](auto k) {
        const T entry = fetch(d[(k + 1) * m + i]);
        sums[k * m + i] = std::exchange(before, entry) + entry;
      });
    }
    halves<m>(d + m, sums.data(), difference.data(), b, c, put);
  }

  /// The operands of two levels in one pass, which halves the reads and writes.
  template <std::size_t m, class Put>
  static void split_twice(const T* d, const T* b, T* c, Put put) {
    std::array<T, 3 * m> inner;  // the sums of T's quarters
    std::array<T, 4 * m> outer;  // the middles of U + T and L + T
    std::array<T, 5 * m> both;   // the sums of their quarters
    std::array<T, 5 * m> differences;
    for (std::size_t i = 0; i < m; ++i) {
      const auto v = tabulate<4>([&](auto k) { return fetch(b[k * m + i]); });
      const T lower = differences[3 * m + i] = v[0] - v[1];
      const T upper = differences[4 * m + i] = v[2] - v[3];
      differences[2 * m + i] = lower - upper;
      differences[i] = v[0] - v[2];
      differences[m + i] = v[1] - v[3];

      std::array<T, 8> t;
      std::array<T, 6> s;
      unroll<8>([&](auto k) {
        t[k] = fetch(d[k * m + i]);
        if constexpr (k >= 3 && k < 6) inner[(k - 3) * m + i] = t[k - 1] + t[k];
        if constexpr (k >= 2) s[k - 2] = t[k - 2] + t[k];
        if constexpr (k >= 3 && k < 7) outer[(k - 3) * m + i] = s[k - 2];
        if constexpr (k >= 3) both[(k - 3) * m + i] = s[k - 3] + s[k - 2];
      });
    }
    T* const e = differences.data();
    halves<m>(d + 3 * m, inner.data(), e + 2 * m, e, c, into(c));
    halves<m>(&outer[2 * m], &both[2 * m], e + 3 * m, b, c + 2 * m, into(c + 2 * m));
    halves<m>(outer.data(), both.data(), e + 4 * m, b + 2 * m, e, into(e));
    join<2 * m>(e, c, put);
  }
};

}  // namespace tate3::detail
