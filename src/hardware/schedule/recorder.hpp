#pragma once

#include "graph.hpp"

namespace tate3::hw {

/// Runs the library's pairing on an arithmetic that only takes notes.
/// With `side_by_side`, it is told that two runs of cubings take no longer than one.
Graph record(Algorithm algorithm, Product product, bool side_by_side);

}  // namespace tate3::hw
