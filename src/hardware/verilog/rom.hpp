#pragma once

#include "schedule/microcode.hpp"

namespace tate3::hw {

/// The inside of tate3_microcode.
std::string rom_body(const Microcode& microcode, VerilogOptions::Rom style);

}  // namespace tate3::hw
