#pragma once

#include "plan.hpp"

namespace tate3::hw {

std::string timeline(const Plan& plan, CycleRange range);

}  // namespace tate3::hw
