#pragma once

#include <tate3/hardware/multiplier.hpp>

namespace tate3::hw {

inline constexpr int word_bits = 2 * degree;

/// An LFSR as a core has it: with no counter, and cut by the pipeline.
struct StagedMultiplier {
  MultiplierEstimate alone;
  Area area;  ///< Its depth is the deepest stage's.

  static StagedMultiplier of(const Lfsr& lfsr, int pipeline);
};

}  // namespace tate3::hw
