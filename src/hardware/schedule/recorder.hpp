#pragma once

#include "graph.hpp"

namespace tate3::hw {

/// Runs the library's pairing on an arithmetic that only takes notes.
Graph record(Algorithm algorithm, Product product);

}  // namespace tate3::hw
