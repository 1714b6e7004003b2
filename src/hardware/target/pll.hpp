#pragma once

#include <optional>

namespace tate3::hw {

/// An ECP5's PLL, whose input is not divided. One output is fed back, and another is the clock.
struct Pll {
  static constexpr int least_mhz = 10;  ///< Of its input, and of its output.
  static constexpr int most_mhz = 400;
  static constexpr int step_mhz = 5;  ///< Of the clocks that we ask of it.

  int feedback_divider;
  int output_divider;

  /// Nothing if the data sheet allows none.
  static std::optional<Pll> find(int input_mhz, int output_mhz);
  /// Throws Error instead.
  static Pll between(int input_mhz, int output_mhz);
  /// The highest step that it can make, up to this; or else its lowest. Nothing if it makes none.
  static std::optional<int> highest(int input_mhz, double limit_mhz);
};

}  // namespace tate3::hw
