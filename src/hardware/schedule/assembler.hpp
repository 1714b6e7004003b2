#pragma once

#include "microcode.hpp"

namespace tate3::hw {

/// Merges equal cycles and rolls the longest repetition into the loop. Unrolled, it is the
/// schedule.
Microcode assemble(const Schedule& schedule);

}  // namespace tate3::hw
