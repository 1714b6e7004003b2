// The linear maps of a Bytewise, for its kernel's file to instantiate.
#pragma once

#include "bytewise.hpp"
#include "shuffles.hpp"

namespace tate3::detail {

/// Each kernel defines its own: the order of the bytes, the shuffles, and the steps of a·b, which
/// is finish(multiply(left(a's diagonals), right(b))) with its coefficients in place_in_product.
/// The first two steps take any bytes below 16, and modulo_3 takes any below 200.
template <class Isa>
struct Engine;

constexpr std::size_t unmoved(std::size_t i) { return i; }

template <class Isa, const LinearMap& map, auto source, auto target>
inline constexpr Shuffles<Engine<Isa>> plan_of{map, source, target};

/// The map's result in `count` vectors, each byte a sum from `start` that is not yet taken mod 3.
template <std::size_t count, const LinearMap& map, auto source, auto target, std::uint8_t start,
          class Isa, std::size_t n>
auto sums_of_map(const std::array<ByteTrits<Isa>, n>& from) {
  using Bytes = typename Isa::Bytes;
  auto sums = tabulate<count>([](auto) { return Bytes{} + start; });
  unroll<plan_of<Isa, map, source, target>.size>([&](auto k) {
    constexpr auto shuffle = plan_of<Isa, map, source, target>.list[k];
    const Bytes terms = Engine<Isa>::template shuffle<shuffle>(from);
    Bytes& sum = sums[shuffle.vector];
    sum = shuffle.sign > 0 ? sum + terms : sum - terms;
  });
  return sums;
}

/// A sum has at most five terms and two negative ones, so from a start of 6 it stays within 0 … 15.
template <const LinearMap& map, class Isa>
Bytewise<Isa> apply_map(const Bytewise<Isa>& a) {
  constexpr auto place = Engine<Isa>::place;
  const auto sums = sums_of_map<Bytewise<Isa>::size, map, place, place, 6>(a.parts);
  return Bytewise<Isa>::each([&](std::size_t i) { return ByteTrits<Isa>::reduce(sums[i]); });
}

/// Moves each coefficient i from byte source(i) to byte target(i), and clears the other bytes.
template <auto source, auto target, class Isa, std::size_t n>
Bytewise<Isa> rearrange(const std::array<ByteTrits<Isa>, n>& from) {
  const auto moved = sums_of_map<n, identity_map, source, target, 0>(from);
  return Bytewise<Isa>::each([&](std::size_t i) { return ByteTrits<Isa>{moved[i]}; });
}

template <class Isa>
[[gnu::flatten]] Bytewise<Isa> Bytewise<Isa>::cubed() const {
  return apply_map<cube_map>(*this);
}

inline constexpr int leap = degree / 2;

/// That many cubings at once: each coefficient times a constant row, which costs as much as a
/// dozen.
template <class Isa>
[[gnu::flatten, gnu::noinline]] Bytewise<Isa> Bytewise<Isa>::leapt() const {
  using Pairs = typename Isa::Pairs;
  constexpr auto places = tabulate<degree>(
      [](std::size_t i) { return static_cast<std::uint8_t>(Engine<Isa>::place(i)); });
  static const auto rows = [&] {
    std::array<Bytewise, degree> powers;
    for (std::size_t i = 0; i < degree; ++i) {
      powers[i] = Bytewise::zero();
      powers[i].parts[places[i] / sizeof(Bytes)].bytes[places[i] % sizeof(Bytes)] = 1;
      for (int k = 0; k < leap; ++k) powers[i] = powers[i].cubed();
    }
    return powers;
  }();
  const auto* const trits = reinterpret_cast<const std::uint8_t*>(this);
  // Two sums, which run side by side, and in which no byte exceeds 49·2·2.
  std::array<std::array<Bytes, Bytewise::size>, 2> sums{};
  const auto add = [&](auto& sum, const Bytewise& row, std::size_t place) {
    const Pairs factor = Pairs{} + trits[place];
    unroll<Bytewise::size>([&](auto v) { sum[v] += Bytes(Pairs(row.parts[v].bytes) * factor); });
  };
  for (std::size_t i = 0; i < degree - 1; i += 2)
    unroll<2>([&](auto k) { add(sums[k], rows[i + k], places[i + k]); });
  add(sums[0], rows.back(), places.back());
  return Bytewise::each([&](std::size_t v) {
    return Engine<Isa>::modulo_3(sums[0][v] + Engine<Isa>::modulo_3(sums[1][v]).bytes);
  });
}

template <class Isa>
[[gnu::flatten]] void Bytewise<Isa>::cube_each(std::span<Bytewise> x, int times) {
  for (; times >= leap; times -= leap) {
    for (Bytewise& a : x) a = a.leapt();
  }
  if (x.size() == 1) {  // in registers
    Bytewise a = x[0];
    for (int k = 0; k < times; ++k) a = a.cubed();
    x[0] = a;
    return;
  }
  for (int k = 0; k < times; ++k) {
    for (Bytewise& a : x) a = a.cubed();
  }
}

template <class Isa>
[[gnu::flatten]] Bytewise<Isa> Bytewise<Isa>::rooted() const {
  return apply_map<cube_root_map>(*this);
}

template <class Isa>
[[gnu::flatten]] Bytewise<Isa> Bytewise<Isa>::load(const Fq& a) {
  const Bytewise in_order = Bytewise::each([&](std::size_t i) {
    const Planes part = Access::inner(a) >> static_cast<int>(sizeof(Bytes) * i);
    return Part{Engine<Isa>::from_masks(static_cast<std::uint64_t>(part.ones),
                                        static_cast<std::uint64_t>(part.twos))};
  });
  return rearrange<unmoved, Engine<Isa>::place>(in_order.parts);
}

template <class Isa>
[[gnu::flatten]] Fq Bytewise<Isa>::store() const {
  const Bytewise in_order = rearrange<Engine<Isa>::place, unmoved>(this->parts);
  Planes planes{};
  unroll<128 / sizeof(Bytes)>([&](auto i) {
    const Bytes bytes = in_order.parts[i].bytes;
    planes.ones |= __uint128_t{Isa::where_not_zero(bytes & 1)} << (sizeof(Bytes) * i);
    planes.twos |= __uint128_t{Isa::where_not_zero(bytes & 2)} << (sizeof(Bytes) * i);
  });
  return Access::wrap<Fq>(planes);
}

}  // namespace tate3::detail
