#pragma once

#include <tate3/hardware/multiplier.hpp>

#include "target/bus.hpp"

namespace tate3::hw {

/// An LFSR as a core has it: with no counter, and cut by the pipeline.
struct StagedMultiplier {
  MultiplierEstimate alone;
  Area area;  ///< Its depth is the deepest stage's.

  static StagedMultiplier of(const Lfsr& lfsr, int pipeline);
};

}  // namespace tate3::hw
