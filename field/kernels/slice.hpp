#pragma once

namespace tate3::detail {

/// One trit in each bit position of a register. The sign of a zero is arbitrary, and that freedom
/// makes a product 2 instructions and a sum 6, or 3 of three inputs, against the paper's 6 and 7.
template <class Isa>
struct Slice {
  using Word = typename Isa::Word;
  Word nonzero;
  Word negative;

  static Slice zero() { return {Word{}, Word{}}; }

  /// Reads memory once. A compiler would read it again for each use, and reads are scarcer than
  /// logic.
  friend Slice fetch(const volatile Slice& a) { return {a.nonzero, a.negative}; }

  friend Slice operator+(const Slice& a, const Slice& b) {
    return add(
        a, b,
        logic([](auto s, auto n, auto t) { return s ^ n ^ t; }, b.negative, a.nonzero, a.negative));
  }
  friend Slice operator-(const Slice& a, const Slice& b) {
    return add(a, b,
               logic([](auto s, auto n, auto t) { return ~(s ^ n ^ t); }, b.negative, a.nonzero,
                     a.negative));
  }
  friend Slice operator-(const Slice& a) { return {a.nonzero, ~a.negative}; }
  friend Slice operator*(const Slice& a, const Slice& b) {
    return {a.nonzero & b.nonzero, a.negative ^ b.negative};
  }
  friend Slice select(Word mask, const Slice& a, const Slice& b) {
    constexpr auto blend = [](auto no, auto yes, auto which) { return no ^ ((yes ^ no) & which); };
    return {logic(blend, b.nonzero, a.nonzero, mask), logic(blend, b.negative, a.negative, mask)};
  }

 private:
  /// `turns` says where a term of b's sign changes the sign of a, and leaves it nonzero.
  static Slice add(const Slice& a, const Slice& b, Word turns) {
    return {logic([](auto n, auto term, auto t) { return (n ^ term) | (t & term); }, a.nonzero,
                  b.nonzero, turns),
            logic([](auto s, auto term, auto t) { return s ^ (t & term); }, a.negative, b.nonzero,
                  turns)};
  }

  /// A function of three bits, as one instruction where its truth table can name one.
  template <class Function>
  static Word logic(Function function, Word a, Word b, Word c) {
    if constexpr (requires { Isa::template ternary<0>(a, b, c); }) {
      return Isa::template ternary<Function{}(0xf0, 0xcc, 0xaa) & 0xff>(a, b, c);
    } else {
      return function(a, b, c);
    }
  }
};

}  // namespace tate3::detail
