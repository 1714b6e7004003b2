#pragma once

#include "plan.hpp"

namespace tate3::hw {

std::vector<File> core_verilog(const Plan& plan, const VerilogOptions& options);

}  // namespace tate3::hw
