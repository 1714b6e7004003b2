// The core's netlists, and what a design built from them costs.
#pragma once

#include <tate3/field/detail/netlist.hpp>
#include <tate3/field/lfsr.hpp>
#include <tate3/hardware/multiplier.hpp>

#include "schedule/microcode.hpp"

namespace tate3::hw {

const detail::Netlist& cube_netlist();
const detail::Netlist& cube_root_netlist();

Area core_area(const MultiplierEstimate& multiplier, const Microcode& microcode);

}  // namespace tate3::hw
