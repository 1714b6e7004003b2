// What tests/hardware/route.sh measured.
#pragma once

#include <string>
#include <vector>

namespace tate3::hw {

struct Routed {
  std::string role;  ///< For a core: whether the clock's model was fitted to it.
  std::string options;
  int cycles;
  int luts;
  int ram_blocks;
  double mhz;

  double latency_us() const { return cycles / mhz; }
};

std::vector<Routed> routed_cores();
std::vector<Routed> routed_multipliers();

}  // namespace tate3::hw
