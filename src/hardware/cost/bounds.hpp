#pragma once

#include "schedule/dataflow.hpp"
#include "schedule/datapath.hpp"

namespace tate3::hw {

/// Of the cycles of any schedule of this work on this machine.
Estimate::Bounds lower_bounds(const Dataflow& flow, const Datapath& path);

int largest(const Estimate::Bounds& bounds);

}  // namespace tate3::hw
