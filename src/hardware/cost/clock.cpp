#include <algorithm>

#include "circuits.hpp"
#include "models.hpp"
#include "support/counting.hpp"

namespace tate3::hw {

std::vector<Path> core_paths(const CoreCircuit& core, const Family& family) {
  const Microcode& microcode = core.microcode;
  const Datapath& path = microcode.path;
  // Terms take a sign, and then a tree of adders. LUT6 hold the first adder with a sign.
  const int saved = family.pairs_gates() ? 1 : 0;
  const int input = path.registers.collect > 1 ? 2 : 1 + bits_of(path.banks - 1);
  const int output = 1 + bits_of(path.units) - saved;
  const int cubing = std::max(cube_netlist().depth(), cube_root_netlist().depth()) + 3 - saved;
  const Area& multiplier = core.multiplier.area(family);
  std::vector<Path> paths = {
      {.name = "multiplier", .levels = multiplier.depth, .crossed_luts = multiplier.luts},
      {.name = "cubing", .levels = cubing, .tethered = true}};
  if (path.registers.fetch == 0) {
    // One LUT6 chooses among four pages of the ROM.
    const int ways = family.ways(microcode.depth());
    const int pages = ways == 1 ? 0 : 2 - (ways <= 4 ? saved : 0);
    paths.push_back({"microcode through the output stage", pages + output + 1, true, true});
    paths.push_back({"microcode through the input stage", pages + input + 2 - saved, true, true});
  } else {
    paths.push_back({"block RAM to its register", 0, true});
    paths.push_back({"output stage", output, false, true});
    paths.push_back({"input stage", std::max(input - saved, 1), false, true});
  }
  return paths;
}

Estimate::OnDevice core_clock(const CoreCircuit& core, Speed speed, const Area& area) {
  const Device device = speed.device;
  std::vector<Estimate::OnDevice> limits;
  for (const Path& each : core_paths(core, Family::of(device))) {
    const double mhz = 1000 / DeviceModel::of(speed).delay_ns(each, area);
    limits.push_back({device, {mhz, Clock::Source::modelled}, std::string(each.name)});
  }
  if (Family::of(device).stand_in && core.microcode.path.registers.multiply == 0)
    limits[0].clock = core.multiplier.alone.clock;
  return std::ranges::min(limits, {},
                          [](const Estimate::OnDevice& limit) { return limit.clock.mhz; });
}

}  // namespace tate3::hw
