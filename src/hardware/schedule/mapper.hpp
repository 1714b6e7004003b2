#pragma once

#include "dataflow.hpp"

namespace tate3::hw {

Dataflow map_to_stages(const Graph& graph);

}  // namespace tate3::hw
