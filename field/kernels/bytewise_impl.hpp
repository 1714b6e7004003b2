// The long operations of a Bytewise, for its kernel's file to instantiate.
#pragma once

#include "bytewise.hpp"
#include "shuffles.hpp"

namespace tate3::detail {

/// Each kernel defines its own: the order of the bytes, the shuffles, and the unreduced product.
template <class Isa>
struct Engine;

constexpr std::size_t unmoved(std::size_t i) { return i; }

template <class Isa, const LinearMap& map, auto source, auto target>
inline constexpr Shuffles<Engine<Isa>> plan_of{map, source, target};

/// A sum has at most five terms and two negative ones, so from a start of 6 it stays within 0 … 15.
template <const LinearMap& map, auto source, auto target, class Isa, std::size_t n>
Bytewise<Isa> apply_map(const std::array<ByteTrits<Isa>, n>& from) {
  using Bytes = typename Isa::Bytes;
  auto sums = tabulate<128 / sizeof(Bytes)>([](auto) { return Bytes{} + 6; });
  unroll<plan_of<Isa, map, source, target>.size>([&](auto k) {
    constexpr auto shuffle = plan_of<Isa, map, source, target>.list[k];
    const Bytes terms = Engine<Isa>::template shuffle<shuffle>(from);
    Bytes& sum = sums[shuffle.vector];
    sum = shuffle.sign > 0 ? sum + terms : sum - terms;
  });
  return Bytewise<Isa>::each([&](std::size_t i) { return ByteTrits<Isa>::reduce(sums[i]); });
}

template <class Isa>
[[gnu::flatten]] Bytewise<Isa> Bytewise<Isa>::operator*(const Bytewise& b) const {
  return apply_map<reduction_map, Engine<Isa>::place_in_product, Engine<Isa>::place>(
      Engine<Isa>::product(this->parts, b.parts));
}

template <class Isa>
[[gnu::flatten]] Bytewise<Isa> Bytewise<Isa>::cubed() const {
  return apply_map<cube_map, Engine<Isa>::place, Engine<Isa>::place>(this->parts);
}

template <class Isa>
[[gnu::flatten]] Bytewise<Isa> Bytewise<Isa>::rooted() const {
  return apply_map<cube_root_map, Engine<Isa>::place, Engine<Isa>::place>(this->parts);
}

template <class Isa>
[[gnu::flatten]] Bytewise<Isa> Bytewise<Isa>::load(const Fq& a) {
  const Bytewise in_order = Bytewise::each([&](std::size_t i) {
    const Planes part = Access::inner(a) >> static_cast<int>(sizeof(Bytes) * i);
    return Part{Engine<Isa>::from_masks(static_cast<std::uint64_t>(part.ones),
                                        static_cast<std::uint64_t>(part.twos))};
  });
  return apply_map<identity_map, unmoved, Engine<Isa>::place>(in_order.parts);
}

template <class Isa>
[[gnu::flatten]] Fq Bytewise<Isa>::store() const {
  const Bytewise in_order = apply_map<identity_map, Engine<Isa>::place, unmoved>(this->parts);
  Planes planes{};
  unroll<128 / sizeof(Bytes)>([&](auto i) {
    const Bytes bytes = in_order.parts[i].bytes;
    planes.ones |= __uint128_t{Isa::where_not_zero(bytes & 1)} << (sizeof(Bytes) * i);
    planes.twos |= __uint128_t{Isa::where_not_zero(bytes & 2)} << (sizeof(Bytes) * i);
  });
  return Access::wrap<Fq>(planes);
}

}  // namespace tate3::detail
