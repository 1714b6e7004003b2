#pragma once

#include "schedule/microcode.hpp"

namespace tate3::hw {

/// A machine, with the best of several schedules for it.
struct Plan {
  Dataflow flow;
  Schedule schedule;
  Microcode microcode;
  Estimate estimate;
};

}  // namespace tate3::hw
