#pragma once

#include "device.hpp"
#include "multiplier.hpp"
#include "schedule/microcode.hpp"

namespace tate3::hw {

/// All but its depth, which is its longest path's.
Area core_area(const StagedMultiplier& multiplier, const Microcode& microcode, Bus bus,
               const DeviceModel& device);

}  // namespace tate3::hw
