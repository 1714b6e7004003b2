// The kernel for any 64-bit CPU. Elements stay in the paper's two-bit code; for a product, each
// trit moves to a byte of its own and the integer multiplier does the convolution.
#include <tate3/field/detail/kernels/portable.hpp>

#include "sliced_impl.hpp"

namespace tate3::detail::portable {
namespace {

using Wide = __uint128_t;

constexpr Wide low_bits(int n) { return (Wide{1} << n) - 1; }

/// low + x^degree·high, for `low` and `high` of degree below 97.
Planes reduce(const Planes& low, const Planes& high) {
  const Planes folded = high - (high >> (degree - tap));
  return low + folded - ((folded << tap) & low_bits(degree));
}

/// The polynomial at x = 256, with trits as −1, 0 and 1, in signed 64-bit limbs.
auto to_limbs(const Planes& a) {
  return tabulate<(degree + 7) / 8>([&](auto i) {
    const Planes part = a >> (8 * i);
    return static_cast<std::int64_t>(bits_to_bytes(static_cast<std::uint8_t>(part.ones)) -
                                     bits_to_bytes(static_cast<std::uint8_t>(part.twos)));
  });
}

/// The eight bytes of `word`, mod 3.
Trits<std::uint64_t> from_bytes(std::uint64_t word) {
  word = (word & each_byte(15)) + ((word >> 4) & each_byte(15));  // at most 27, as none exceeds 196
  word = (word & each_byte(3)) + ((word >> 2) & each_byte(7));    // at most 8
  word = word * 21 + each_byte(2);  // 21/64 ≈ 1/3, so bits 4 and 5 are the remainder
  return {bytes_to_bits(word >> 4), bytes_to_bits(word >> 5)};
}

/// Every third bit of a word, and the steps that squeeze such bits together.
constexpr std::array<std::uint64_t, 6> thirds = {0x1249249249249249, 0x10c30c30c30c30c3,
                                                 0x100f00f00f00f00f, 0x001f0000ff0000ff,
                                                 0x001f00000000ffff, 0x00000000001fffff};

/// Moves bit i to bit 3i, for i below 42.
Wide stretch(Wide bits) {
  const auto word = [](Wide low) {
    auto x = static_cast<std::uint64_t>(low) & thirds[5];
    unroll<5>([&](auto k) { x = (x | x << (32 >> k)) & thirds[4 - k]; });
    return Wide{x};
  };
  return word(bits) | word(bits >> 21) << 63;
}

/// Moves bit 3i to bit i, for i below 42, and drops the others.
Wide squeeze(Wide bits) {
  const auto word = [](Wide low) {
    auto x = static_cast<std::uint64_t>(low) & thirds[0];
    unroll<5>([&](auto k) { x = (x | x >> (2 << k)) & thirds[k + 1]; });
    return Wide{x};
  };
  return word(bits) | word(bits >> 63) << 21;
}

}  // namespace

/// A coefficient of the product lies within ±97, so with 99 added it fills a byte exactly.
[[gnu::flatten]] Element operator*(const Element& a, const Element& b) {
  const auto x = to_limbs(a.planes_);
  const auto y = to_limbs(b.planes_);
  constexpr std::size_t n = (degree + 7) / 8;
  std::array<Planes, 2> c{};
  __int128_t sum = 0;
  unroll<2 * n - 1>([&](auto k) {
    constexpr std::size_t first = k < n ? 0 : k - (n - 1);
    constexpr std::size_t last = k < n ? k : n - 1;
    sum += each_byte(99);
    unroll<last - first + 1>([&](auto i) { sum += __int128_t{x[first + i]} * y[k - first - i]; });
    const auto trits = from_bytes(static_cast<std::uint64_t>(sum));
    sum >>= 64;
    c[k / 16].ones |= Wide{trits.ones} << (8 * (k % 16));
    c[k / 16].twos |= Wide{trits.twos} << (8 * (k % 16));
  });
  const Planes high = c[1] << (128 - degree);
  return reduce(c[0] & low_bits(degree),
                {high.ones | c[0].ones >> degree, high.twos | c[0].twos >> degree});
}

/// a(x³) is three pieces of 97 coefficients.
[[gnu::flatten]] Element cube(const Element& a) {
  const auto piece = tabulate<3>([&](auto k) {
    constexpr int start = degree * static_cast<int>(k);
    constexpr int first = (start + 2) / 3;
    const Planes rest = a.planes_ >> first;
    return (Planes{stretch(rest.ones), stretch(rest.twos)} << (3 * first - start)) &
           low_bits(degree);
  });
  return reduce(piece[0], reduce(piece[1], piece[2]));
}

[[gnu::flatten]] Element cube_root(const Element& a) {
  Planes root{};
  unroll<3>([&](auto residue) {
    const Planes rest = a.planes_ >> residue;
    const Planes part = {squeeze(rest.ones), squeeze(rest.twos)};
    for_each_root_term(
        residue, [&](int power, int sign) { root = root + ((sign > 0 ? part : -part) << power); });
  });
  return root;
}

}  // namespace tate3::detail::portable

template class tate3::detail::Sliced<tate3::detail::portable::Isa>;
