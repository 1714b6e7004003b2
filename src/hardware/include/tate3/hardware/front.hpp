// Which machines of a sweep are worth having.
#pragma once

#include <span>
#include <vector>

#include <tate3/hardware/machine.hpp>

namespace tate3::hw {

/// Whether none of `all` is as small and as fast as this, and smaller or faster.
bool on_pareto_front(const Estimate& estimate, std::span<const Estimate> all);

/// For each, whether a sweep marks it: it is on its device's Pareto front, and gains more on its
/// neighbours there than the models can be wrong by, which is 12% in time and 5% in area.
std::vector<bool> clear_front(std::span<const Estimate> all);

}  // namespace tate3::hw
