#pragma once

#include <bit>
#include <concepts>
#include <cstddef>

namespace tate3::hw {

constexpr int bits_of(std::size_t value) { return static_cast<int>(std::bit_width(value)); }

template <std::integral T>
constexpr int divide_up(T a, T b) {
  return static_cast<int>((a + b - 1) / b);
}

}  // namespace tate3::hw
