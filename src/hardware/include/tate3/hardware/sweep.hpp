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

  std::vector<int> pipelines{0};
  std::vector<int> banks{1};
  std::vector<Device> devices{Device::xc2vp};
  /// Adds, at each digit size, the pipelined and banked machines among which the best are.
  bool with_fastest = false;
};

/// Called after each machine, from one thread at a time.
using Progress = std::function<void(std::size_t done, std::size_t total)>;

/// The estimates, fewest LUTs first, whatever the number of threads; 0 means one for each CPU core.
/// Throws Error, before any work, if a machine is impossible.
std::vector<Estimate> sweep(const Space& space, unsigned threads = 0,
                            const Progress& progress = {});

/// Whether none of `all` is as small and as fast as this, and smaller or faster.
bool on_pareto_front(const Estimate& estimate, std::span<const Estimate> all);

/// For each, whether a sweep marks it: it is on its device's Pareto front, and gains more on its
/// neighbours there than the models can be wrong by, which is 12% in time and 5% in area.
std::vector<bool> clear_front(std::span<const Estimate> all);

}  // namespace tate3::hw
