#pragma once

#include "schedule.hpp"

namespace tate3::hw {

/// Every event, but no addresses yet. No task starts more than `window` tasks ahead of the first
/// unfinished one, so a loop settles into a repeating pattern, and few words are alive at once.
Schedule list_schedule(const Dataflow& flow, std::size_t units, int clocks, std::size_t window);

}  // namespace tate3::hw
