#pragma once

#include <tate3/hardware/machine.hpp>

#include "graph.hpp"

namespace tate3::hw {

/// The machine's formula, or else the library's pairing, run on symbols.
/// With `side_by_side`, the formulas keep their chains short, as works_side_by_side says.
Graph record(const Machine& machine, bool side_by_side);

}  // namespace tate3::hw
