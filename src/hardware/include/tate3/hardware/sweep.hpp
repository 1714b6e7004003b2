// The design space.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include <tate3/hardware/machine.hpp>

namespace tate3::hw {

/// Every combination of these choices that is within the limits.
struct Space {
  std::vector<int> digits{1, 2, 4, 7, 14, 25, 33, 49, 97};
  std::vector<int> units{1, 2, 3, 4, 6, 9, 14, 18};
  std::vector<Algorithm> algorithms{Algorithm::duursma_lee, Algorithm::eta_t};
  std::vector<Product> products{Product::fifteen, Product::eighteen, Product::sparse};
  std::string method{};
  std::optional<double> clock_mhz{};

  std::optional<int> max_luts{};
  std::optional<int> max_cycles{};
  std::optional<double> max_latency_us{};
  bool front_only = false;
};

/// Called after each machine, from one thread at a time.
using Progress = std::function<void(std::size_t done, std::size_t total)>;

/// The estimates, fewest LUTs first, whatever the number of threads; 0 means one for each CPU core.
/// Throws Error, before any work, if a machine is impossible.
std::vector<Estimate> sweep(const Space& space, unsigned threads = 0,
                            const Progress& progress = {});

/// Whether none of `all` is as small and as fast as this, and smaller or faster.
bool on_pareto_front(const Estimate& estimate, std::span<const Estimate> all);

}  // namespace tate3::hw
