#pragma once

#include <string>

#include <tate3/field/detail/netlist.hpp>

namespace tate3::hw {

/// A module of tate3_add and tate3_mul, one for each row of gates, with the output `result`.
/// If the netlist has delays, its first input is `clk`.
std::string netlist_module(const detail::Netlist& netlist, std::string_view name,
                           std::string_view comment, const std::vector<std::string>& inputs);

}  // namespace tate3::hw
