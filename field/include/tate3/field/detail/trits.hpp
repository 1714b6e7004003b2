#pragma once

namespace tate3::detail {

/// As many elements of F3 as a Word has bits, in the paper's two-bit code: a trit is (twos, ones),
/// with 0 = 00, 1 = 01 and 2 = 10. The operators are its equations 2 to 4, trit by trit.
template <class Word>
struct Trits {
  Word ones;
  Word twos;

  friend constexpr Trits operator+(const Trits& a, const Trits& b) {
    const Word t = (a.ones | b.twos) ^ (a.twos | b.ones);
    return {static_cast<Word>((a.twos | b.twos) ^ t), static_cast<Word>((a.ones | b.ones) ^ t)};
  }
  friend constexpr Trits operator*(const Trits& a, const Trits& b) {
    return {static_cast<Word>((a.ones & b.ones) | (a.twos & b.twos)),
            static_cast<Word>((a.twos & b.ones) | (a.ones & b.twos))};
  }
  friend constexpr Trits operator-(const Trits& a) { return {a.twos, a.ones}; }
  friend constexpr Trits operator-(const Trits& a, const Trits& b) { return a + -b; }

  friend constexpr Trits operator<<(const Trits& a, int n) { return {a.ones << n, a.twos << n}; }
  friend constexpr Trits operator>>(const Trits& a, int n) { return {a.ones >> n, a.twos >> n}; }
  friend constexpr Trits operator&(const Trits& a, Word mask) {
    return {a.ones & mask, a.twos & mask};
  }
};

/// A polynomial over F3 of degree below 128: bit i of each word belongs to x^i.
using Planes = Trits<__uint128_t>;

}  // namespace tate3::detail
