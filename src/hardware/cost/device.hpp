// What is known of each FPGA.
#pragma once

#include <array>
#include <bit>

#include <tate3/hardware/machine.hpp>

#include "counting.hpp"

namespace tate3::hw {

inline constexpr std::array all_devices{Device::xc2vp, Device::ecp5};

/// A route from one register to the next.
struct Path {
  std::string_view name;
  int levels;              ///< LUTs
  bool from_ram = false;   ///< It starts in a block RAM.
  bool broadcast = false;  ///< It starts as a control, which must reach every bit of a word.
};

struct DeviceModel {
  // The parts of a path's delay, in ns.
  double from_register;
  double from_ram;
  double level;  ///< A LUT, and the wire to the next.
  double broadcast;
  double spread;  ///< The longest wire, by the square root of the design's thousands of LUTs.

  int block_words = 512;
  int block_bits = 36;

  static const DeviceModel& of(Device device);
  /// A ROM deeper than a block takes multiplexers among its pages, unless they fill narrower
  /// blocks.
  int pages(std::size_t depth) const { return divide_up(static_cast<int>(depth), block_words); }
  bool joins_pages(std::size_t depth) const {
    return !std::has_single_bit(static_cast<unsigned>(pages(depth)));
  }
  double delay_ns(const Path& path, int luts) const;
};

}  // namespace tate3::hw
