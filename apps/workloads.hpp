// The operations that `tate3 speed` and the benchmark time, on the active kernel.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace tate3::cli {

struct Workload {
  std::string name;
  std::size_t operations;  ///< in one run
  std::function<void()> run;
};

std::vector<Workload> workloads();

}  // namespace tate3::cli
