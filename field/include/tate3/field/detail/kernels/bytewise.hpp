// What the SIMD kernels share: an element is 128 bytes, each 0, 1 or 2, in an order of their
// choice.
#pragma once

#include <cstdint>

#include <tate3/field/detail/bits.hpp>
#include <tate3/field/detail/kernels/partwise.hpp>
#include <tate3/field/detail/kernels/shuffles.hpp>
#include <tate3/field/fq.hpp>

namespace tate3::detail {

/// A vector register of trits.
template <class Isa>
struct ByteTrits {
  using Bytes = typename Isa::Bytes;
  Bytes bytes;

  /// (byte + offset) mod 3, for bytes below 16. The table is a register, so a byte is no address.
  template <std::size_t offset = 0>
  static ByteTrits reduce(Bytes small) {
    constexpr auto table = tabulate<sizeof(Bytes)>(
        [](std::size_t i) { return static_cast<std::uint8_t>((i % 16 + offset) % 3); });
    return {Isa::look_up(__builtin_bit_cast(Bytes, table), small)};
  }

  static ByteTrits zero() { return {Bytes{}}; }
  friend ByteTrits operator+(ByteTrits a, ByteTrits b) { return reduce(a.bytes + b.bytes); }
  friend ByteTrits operator-(ByteTrits a, ByteTrits b) {
    return reduce(a.bytes + b.bytes + b.bytes);
  }
  friend ByteTrits operator-(ByteTrits a) { return reduce(a.bytes + a.bytes); }
  friend ByteTrits select(std::uint64_t mask, ByteTrits a, ByteTrits b) {
    return {b.bytes ^ ((a.bytes ^ b.bytes) & static_cast<std::uint8_t>(mask))};
  }
};

/// Isa gives the order of the bytes, the shuffles, and the product before its reduction.
template <class Isa>
class Bytewise : public Partwise<Bytewise<Isa>, ByteTrits<Isa>, 128 / sizeof(typename Isa::Bytes),
                                 std::uint64_t> {
  using Part = ByteTrits<Isa>;
  using Bytes = typename Isa::Bytes;
  static constexpr std::size_t width = sizeof(Bytes);
  static constexpr std::size_t count = 128 / width;

 public:
  static Bytewise one() {
    static_assert(Isa::place(0) == 0);
    Bytewise a = Bytewise::zero();
    a.parts[0].bytes = Bytes{1};
    return a;
  }

  [[gnu::flatten]] static Bytewise load(const Fq& a) {
    const Planes planes = Access::inner(a);
    const auto in_order = tabulate<count>([&](auto i) {
      const Planes part = planes >> static_cast<int>(width * i);
      return Part{Isa::from_masks(static_cast<std::uint64_t>(part.ones),
                                  static_cast<std::uint64_t>(part.twos))};
    });
    return apply<identity_map, unmoved, Isa::place>(in_order);
  }

  [[gnu::flatten]] Fq store() const {
    const Bytewise in_order = apply<identity_map, Isa::place, unmoved>(this->parts);
    Planes planes{};
    unroll<count>([&](auto i) {
      planes.ones |= __uint128_t{Isa::where(in_order.parts[i].bytes, 1)} << (width * i);
      planes.twos |= __uint128_t{Isa::where(in_order.parts[i].bytes, 2)} << (width * i);
    });
    return Access::wrap<Fq>(planes);
  }

  [[gnu::noinline, gnu::flatten]] friend Bytewise operator*(const Bytewise& a, const Bytewise& b) {
    return apply<reduction_map, Isa::place_in_product>(Isa::product(a.parts, b.parts));
  }
  [[gnu::noinline, gnu::flatten]] friend Bytewise cube(const Bytewise& a) {
    return apply<cube_map>(a.parts);
  }
  [[gnu::noinline, gnu::flatten]] friend Bytewise cube_root(const Bytewise& a) {
    return apply<cube_root_map>(a.parts);
  }

  friend std::uint64_t is_zero(const Bytewise& a) {
    Bytes any{};
    for (const Part& part : a.parts) any |= part.bytes;
    return mask_if_zero(Isa::where(any, 1) | Isa::where(any, 2) | Isa::where(any, 3));
  }

 private:
  static constexpr std::size_t unmoved(std::size_t i) { return i; }

  template <const LinearMap& map, auto source, auto target>
  static constexpr Shuffles<Isa> plan{map, source, target};

  /// A sum has at most two negative terms, so starting it at 6 keeps it within 0 … 15.
  template <const LinearMap& map, auto source = Isa::place, auto target = Isa::place, std::size_t n>
  static Bytewise apply(const std::array<Part, n>& from) {
    std::array<Bytes, count> sums;
    unroll<count>([&](auto i) { sums[i] = Bytes{} + 6; });
    unroll<plan<map, source, target>.size>([&](auto k) {
      constexpr auto shuffle = plan<map, source, target>.list[k];
      const Bytes terms = Isa::template shuffle<shuffle>(from);
      Bytes& sum = sums[shuffle.vector];
      sum = shuffle.sign > 0 ? sum + terms : sum - terms;
    });
    return Bytewise::each([&](std::size_t i) { return Part::reduce(sums[i]); });
  }
};

}  // namespace tate3::detail
