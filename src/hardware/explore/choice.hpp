#pragma once

#include "cost/plan.hpp"

namespace tate3::hw {

/// For the schedules of the machine's formula.
Search search_for(const Machine& machine);

/// As fastest_on, for this machine's board and formula.
Machine fastest_like(const Machine& machine);

/// Throws Error, naming one that fits, if the machine is too large for its board.
Plan plan_for(const Machine& machine, const Lfsr& lfsr);

}  // namespace tate3::hw
