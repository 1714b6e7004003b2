#pragma once

#include <tate3/hardware/multiplier.hpp>

#include "target/bus.hpp"

namespace tate3::hw {

/// An LFSR as a core has it: with no counter, and cut by the pipeline.
struct StagedMultiplier {
  MultiplierEstimate alone;
  std::array<Area, 2> areas;  ///< In LUT4 and in LUT6. The depth is the deepest stage's.

  const Area& area(const Family& family) const { return areas.at(family.pairs_gates()); }

  static StagedMultiplier of(const Lfsr& lfsr, int pipeline);
};

}  // namespace tate3::hw
