// The LFSR multiplier on its own.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <tate3/field/lfsr.hpp>
#include <tate3/hardware/machine.hpp>

namespace tate3::hw {

struct MultiplierEstimate {
  int digit;
  std::string method;
  int clocks;
  int products;  ///< Cells of F3, each of two LUT4.
  int sums;
  int depth;  ///< In cells.
  Area area;
  Clock clock;
  std::optional<int> published_slices;  ///< If this is a multiplier of the paper's Table 1.

  int cells() const { return products + sums; }
  double latency_ns() const { return 1000 * clocks / clock.mhz; }
};

MultiplierEstimate estimate(const Lfsr& lfsr);

/// The multipliers of the paper's Table 1.
std::vector<MultiplierEstimate> paper_multipliers();

/// The multiplier in rtl/, a self-checking bench with vectors in tb/, and a README.md.
std::vector<File> verilog(const Lfsr& lfsr);

}  // namespace tate3::hw
