// The batch arithmetic: one element of Fq in each bit position of a vector register.
#pragma once

#include <cstdint>
#include <span>

#include <tate3/field/fq.hpp>

#include "partwise.hpp"
#include "workspace.hpp"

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

/// `lanes` elements of Fq: part i holds all their coefficients of x^i. It needs a Space.
template <class Isa>
class Sliced : public Partwise<Sliced<Isa>, Slice<Isa>, degree, typename Isa::Word,
                               Pooled<std::array<Slice<Isa>, degree>>> {
  using Part = Slice<Isa>;
  using Word = typename Isa::Word;

 public:
  using Space = Workspace<std::array<Part, degree>>;

  static constexpr std::size_t lanes = 8 * sizeof(Word);
  /// Fewer values than this are sooner done one at a time.
  static constexpr std::size_t break_even = Isa::break_even;

  static Sliced one() {
    Sliced a = Sliced::zero();
    a.parts[0].nonzero = ~Word{};
    return a;
  }

  /// A value to a lane; the lanes left over take 0.
  static Sliced load(std::span<const Fq> values);
  void store(std::span<Fq> values) const;

  static bool lane(Word mask, std::size_t i) { return (mask[i / 64] >> (i % 64)) & 1; }

  Sliced operator*(const Sliced& b) const;
  friend Sliced cube(const Sliced& a) { return a.cubed(); }
  friend Sliced cube_root(const Sliced& a) { return a.rooted(); }

  friend Word is_zero(const Sliced& a) {
    Word any{};
    for (std::size_t i = 0; i < degree; ++i) any |= a.parts[i].nonzero;
    return ~any;
  }

 private:
  Sliced cubed() const;
  Sliced rooted() const;
};

}  // namespace tate3::detail
