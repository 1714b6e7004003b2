#pragma once

#include <span>

#include "dataflow.hpp"
#include "datapath.hpp"

namespace tate3::hw {

/// Puts the constants first, and then the tasks that have the longest chain after them. Each still
/// follows all that it needs.
void sort_by_urgency(std::span<Dataflow::Task> tasks, const Dataflow& flow, const Datapath& path);

}  // namespace tate3::hw
