// The products of a Bytewise, for its kernel's file to instantiate.
#pragma once

#include "bytewise_impl.hpp"
#include "lazy_sums.hpp"

namespace tate3::detail {

template <class Isa>
auto bytes_of(const Bytewise<Isa>& a) {
  return tabulate<Bytewise<Isa>::size>([&](auto i) { return a.parts[i].bytes; });
}

template <class Isa>
auto diagonals_of(const Bytewise<Isa>& a) {
  return sums_of_map<2 * Bytewise<Isa>::size, diagonals_map, Engine<Isa>::place,
                     Engine<Isa>::place_of_diagonal, 6>(a.parts);
}

template <class Isa, std::size_t n>
Bytewise<Isa> in_place(const std::array<ByteTrits<Isa>, n>& product) {
  return rearrange<Engine<Isa>::place_in_product, Engine<Isa>::place>(product);
}

template <class Isa>
[[gnu::flatten]] Bytewise<Isa> Bytewise<Isa>::operator*(const Bytewise& b) const {
  using Steps = Engine<Isa>;
  auto right = Steps::right(bytes_of(b));
  __asm__("" : "+m"(right));  // A broadcast is free from memory, and a shuffle from a register.
  return in_place(Steps::finish(Steps::multiply(Steps::left(diagonals_of(*this)), right)));
}

/// Calls put(i, product i) from diagonals(i) and bytes(i). A product is a long chain, of which a
/// CPU can overlap only two. So each step runs on all of them, unless the first is too short to
/// store.
template <class Isa, std::size_t most, bool short_left>
void step_by_step(std::size_t count, auto diagonals, auto bytes, auto put) {
  using Steps = Engine<Isa>;
  std::array<decltype(Steps::left(diagonals(0))), most> left;
  std::array<decltype(Steps::right(bytes(0))), most> right;
  std::array<decltype(Steps::multiply(left[0], right[0])), most> sums;
  for (std::size_t i = 0; i < count; ++i) {
    if constexpr (!short_left) left[i] = Steps::left(diagonals(i));
    right[i] = Steps::right(bytes(i));
  }
  for (std::size_t i = 0; i < count; ++i) {
    if constexpr (short_left) {
      sums[i] = Steps::multiply(Steps::left(diagonals(i)), right[i]);
    } else {
      sums[i] = Steps::multiply(left[i], right[i]);
    }
  }
  for (std::size_t i = 0; i < count; ++i) put(i, Steps::finish(sums[i]));
}

template <class Isa>
[[gnu::flatten]] void Bytewise<Isa>::multiply_each(std::span<const Factors<Bytewise>> factors,
                                                   Bytewise* c) {
  step_by_step<Isa, largest_group, false>(
      factors.size(), [&](std::size_t i) { return diagonals_of(factors[i].left); },
      [&](std::size_t i) { return bytes_of(factors[i].right); },
      [&](std::size_t i, const auto& product) { c[i] = in_place(product); });
}

/// Taking diagonals and putting a product in place are linear. So they are done on the far side of
/// the table's sums, once for each coordinate and not for each product.
template <const auto& table, class Isa, std::size_t m>
std::array<Bytewise<Isa>, 6> by_table(const std::array<Bytewise<Isa>, 6>& a,
                                      const std::array<Bytewise<Isa>, m>& b) {
  using Part = ByteTrits<Isa>;
  using Bytes = typename Isa::Bytes;
  constexpr std::size_t count = table.left.size();
  constexpr std::size_t size = Bytewise<Isa>::size;
  using Steps = Engine<Isa>;

  std::array<std::array<Bytes, 2 * size>, m> own;
  for (std::size_t c = 0; c < m; ++c) own[c] = diagonals_of(b[c]);
  std::array<std::array<Bytes, 2 * size>, count> diagonals;
  for (std::size_t v = 0; v < 2 * size; ++v) {
    lazy_sums<table.right, Steps>([&](auto c) { return Part::reduce(own[c][v]).bytes; },
                                  [&](auto r, Bytes sum) { diagonals[r][v] = sum; });
  }
  std::array<std::array<Bytes, size>, count> bytes;
  for (std::size_t v = 0; v < size; ++v) {
    lazy_sums<table.left, Steps>([&](auto c) { return a[c].parts[v].bytes; },
                                 [&](auto r, Bytes sum) { bytes[r][v] = sum; });
  }

  std::array<std::array<Part, size>, count> products;
  step_by_step<Isa, count, Steps::left_in_registers>(
      count, [&](std::size_t i) -> const auto& { return diagonals[i]; },
      [&](std::size_t i) -> const auto& { return bytes[i]; },
      [&](std::size_t i, const auto& product) { products[i] = product; });

  std::array<std::array<Part, size>, 6> sums;
  for (std::size_t v = 0; v < size; ++v) {
    lazy_sums<table.outputs, Steps>([&](auto i) { return products[i][v].bytes; },
                                    [&](auto k, Bytes sum) { sums[k][v] = Part::reduce(sum); });
  }
  return tabulate<6>([&](auto k) { return in_place(sums[k]); });
}

template <class Isa>
[[gnu::flatten]] auto Bytewise<Isa>::multiply(By<fourteen_products>, const Six& a,
                                              const std::array<Bytewise, 5>& b) -> Six {
  return by_table<fourteen_products>(a, b);
}

template <class Isa>
[[gnu::flatten]] auto Bytewise<Isa>::multiply(By<fifteen_products>, const Six& a, const Six& b)
    -> Six {
  return by_table<fifteen_products>(a, b);
}

}  // namespace tate3::detail
