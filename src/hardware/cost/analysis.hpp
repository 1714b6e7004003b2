#pragma once

#include "schedule/schedule.hpp"

namespace tate3::hw {

/// The counts, bounds, loads and stalls of a schedule; nothing that needs the circuits.
Estimate analyse(const Dataflow& flow, const Schedule& schedule);

}  // namespace tate3::hw
