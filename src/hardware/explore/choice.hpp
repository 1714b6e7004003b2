#pragma once

#include "cost/plan.hpp"

namespace tate3::hw {

/// For the schedules of the machine's formula.
Search search_for(const Machine& machine);

Machine fastest_on(Board board, const std::optional<Formula>& formula);

/// Throws Error, naming one that fits, if the machine is too large for its board.
Plan plan_for(const Machine& machine, const Lfsr& lfsr);

}  // namespace tate3::hw
