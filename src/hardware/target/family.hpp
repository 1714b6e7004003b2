// What each FPGA is made of, and the sizes in which it comes.
#pragma once

#include <array>
#include <optional>
#include <span>

#include <tate3/hardware/machine.hpp>

namespace tate3::hw {

inline constexpr std::array all_devices{Device::xc2vp, Device::ecp5, Device::ice40};

inline constexpr std::array speed_grades{6, 7, 8};  ///< The slowest first.

struct Package {
  std::string_view name;
  int columns;                 ///< Of its balls; or its pins, if they go by number.
  std::string_view rows = {};  ///< The last one's letters.

  /// Whether the name lies within range(). Not each of those is free for a signal.
  bool has_pin(std::string_view pin) const;
  /// As in "A1 to T16".
  std::string range() const;
};

/// The room is the data sheet's.
struct Part {
  std::string_view name;
  int cells;
  int ram_blocks;
  std::string_view flag = {};  ///< nextpnr's name for it.
  int routable_luts = 0;  ///< The most that a board's default design may take; see docs/routing.md.
  std::span<const Package> packages = {};

  bool holds(const Area& area) const {
    return area.cells <= cells && area.ram_blocks <= ram_blocks;
  }
};

/// What a generated Makefile needs of a family, beside verilog/make/NAME.mk.in.
struct Tools {
  /// The part and the placer for a design that has no board, up to a size. The last takes any.
  struct Room {
    int luts;
    int ram_blocks;
    std::string_view part;
    std::string_view placer;
  };

  std::span<const Room> rooms = {};
  std::string_view pins_file = {};
  std::string_view pin = {};    ///< A line of that, from {port}, {pin}, {io} and {pull}.
  std::string_view clock = {};  ///< Likewise, from {mhz}.
  std::array<std::string_view, 3> pulls = {};           ///< None, up and down.
  std::span<const std::string_view> io_standards = {};  ///< The usual one first.
  std::string_view loader = {};                         ///< The usual one.
  bool unpacks = false;  ///< They can turn a bitstream back into Verilog.
};

struct Family {
  std::string_view name;
  std::span<const Part> parts;  ///< The smallest first.
  int block_words;              ///< Of a RAM block, at its widest.
  int block_bits;
  /// A cell has one output, so a flip-flop shares it only with a LUT that feeds nothing else.
  bool one_output = false;
  bool has_grades = false;  ///< Machine::speed_grade is about it.
  /// For the paper's family, whose clocks are its Table 1's: the one whose tools and routed cores
  /// take its place.
  std::optional<Device> stand_in = {};
  Tools tools = {};
  bool has_pll = false;  ///< One that we can set up.

  static const Family& of(Device device);

  /// Null if none holds it.
  const Part* smallest_part(const Area& area) const;

  /// How many blocks deep a ROM of so many words is, at the blocks' widest.
  int pages(std::size_t depth) const;
  /// How many words its multiplexers choose among. Narrower blocks hold two pages, or four, or
  /// eight.
  int ways(std::size_t depth) const;
};

/// The device itself, or its stand-in.
inline Device routable(Device device) { return Family::of(device).stand_in.value_or(device); }

/// A device at one speed. Each has a model of its clock.
struct Speed {
  Device device;
  int grade;  ///< 0 if it has no choice of them.

  explicit Speed(Device of, int its_grade = Machine().speed_grade)
      : device(of), grade(Family::of(of).has_grades ? its_grade : 0) {}
  static Speed of(const Machine& machine) { return Speed(machine.device, machine.speed_grade); }

  /// As in "ecp5-6" or "ice40".
  std::string name() const;
  bool operator==(const Speed&) const = default;
};

}  // namespace tate3::hw
