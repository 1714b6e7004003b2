#pragma once

#include <tate3/hardware/multiplier.hpp>

#include "schedule/microcode.hpp"

namespace tate3::hw {

/// A machine, with the best of several schedules for it.
struct Plan {
  Dataflow flow;
  Schedule schedule;
  Microcode microcode;
  Estimate estimate;
};

/// Throws Error unless the units and the clock are in range. Lfsr checks the rest.
void check_ranges(const Machine& machine);

/// `multiplier` stands for the machine's digit size and method.
Plan make_plan(const Machine& machine, const MultiplierEstimate& multiplier);

}  // namespace tate3::hw
