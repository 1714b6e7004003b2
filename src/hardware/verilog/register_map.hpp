#pragma once

#include <tate3/field/fq.hpp>

#include "assets.hpp"

namespace tate3::hw {

/// The bus's registers, as the Verilog, the C header and the README need them, and the words of the
/// driver's self-test.
Substitutions register_map(std::span<const Fq> known);

}  // namespace tate3::hw
