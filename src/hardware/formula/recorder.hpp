#pragma once

#include <tate3/hardware/machine.hpp>

#include "graph.hpp"

namespace tate3::hw {

/// Runs the library's pairing on an arithmetic that only takes notes.
/// With `side_by_side`, the formulas keep their chains short, as works_side_by_side says.
Graph record(Algorithm algorithm, Product product, bool side_by_side);

}  // namespace tate3::hw
