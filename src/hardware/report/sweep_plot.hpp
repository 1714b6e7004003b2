#pragma once

#include <span>
#include <string>

#include <tate3/hardware/machine.hpp>

namespace tate3::hw {

/// Latency against area. If no machine of the sweep is on this device, all are moved there.
std::string latency_plot(std::span<const Estimate> sweep, Device device);
std::string cycles_plot(std::span<const Estimate> sweep);

std::string verilog_command(const Estimate& estimate);

}  // namespace tate3::hw
