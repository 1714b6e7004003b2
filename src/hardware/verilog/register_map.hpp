#pragma once

#include "assets.hpp"

namespace tate3::hw {

/// The bus's registers, as the Verilog, the C header and the README need them.
Substitutions register_map();

}  // namespace tate3::hw
