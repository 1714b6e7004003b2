// Each board is one value. From it come the room, the clock, the pins and the Makefile's rules.
#pragma once

#include "family.hpp"

namespace tate3::hw {

struct BoardModel {
  /// As the package names them. All are at 3.3 V.
  struct Pins {
    std::string_view oscillator;
    std::string_view rx;
    std::string_view tx;
    std::string_view alive;  ///< Two LEDs.
    std::string_view working;
    std::string_view button;
    bool active_low;                                   ///< The LEDs and the button.
    std::span<const std::string_view> pulled_up = {};  ///< Those that must not be left low.
  };

  struct Loader {
    std::string_view command;  ///< It takes the bitstream's file.
    std::string_view package;  ///< Debian's.
  };

  std::string_view name;
  Device device;
  std::string_view part_name;
  int routable_luts;  ///< The most that its default design may take; see docs/routing.md.
  int speed_grade;
  std::string_view package;
  int oscillator_mhz;
  bool uses_pll;
  Pins pins;
  Loader loader;
  int port_number = 0;  ///< Of its serial port, among those of its USB chip.

  /// Not of Board::none.
  static const BoardModel& of(Board board);

  const Part& part() const;
  /// The clock that it gives a core whose modelled limit is this.
  double clock_mhz(double modelled_mhz) const;
};

/// With what its board, if it has one, overrides. Throws Error if the board cannot make its clock.
Machine on_its_board(Machine machine);

/// An ECP5's PLL, whose input is not divided. One output is fed back, and another is the clock.
struct Pll {
  int feedback_divider;
  int output_divider;

  /// Throws Error if the data sheet allows none.
  static Pll between(int input_mhz, int output_mhz);
};

}  // namespace tate3::hw
