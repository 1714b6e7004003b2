// A schedule as the sequencer holds it.
#pragma once

#include <cstdint>

#include "schedule.hpp"

namespace tate3::hw {

/// The control signals of one or more equal cycles.
struct Instruction {
  struct Unit {
    std::array<std::int8_t, 2> take{};  ///< The signs of ports A and B.
    std::int8_t give = 0;               ///< The sign of the product register.
    bool load = false;
    bool step = false;
    bool finish = false;
    bool operator==(const Unit&) const = default;
  };

  int cycles = 1;
  std::array<std::size_t, read_ports> read{};  ///< Addresses of the next cycle's words.
  std::int8_t take_c = 0;
  Feedback feedback = Feedback::clear;
  bool writes = false;
  std::size_t write = 0;
  std::array<Unit, max_units> units{};

  bool operator==(const Instruction&) const = default;
};

struct Microcode {
  /// The instructions from `first` through `last` run `passes` times.
  struct Loop {
    std::size_t first = 0;
    std::size_t last = 0;
    std::size_t passes = 1;
  };

  std::vector<Instruction> instructions;  ///< The sequencer idles on the first.
  Loop loop;
  std::size_t units = 0;
  std::size_t words = 0;  ///< Of memory.

  int address_bits() const;
  int count_bits() const;
  int pc_bits() const;
  int pass_bits() const;
  /// Bits an instruction.
  int width() const;
};

}  // namespace tate3::hw
