#include <tate3/hardware/sweep.hpp>

#include <algorithm>
#include <atomic>
#include <future>
#include <map>
#include <mutex>
#include <set>
#include <thread>

#include "plan.hpp"

namespace tate3::hw {
namespace {

template <class T>
std::set<T> distinct(const std::vector<T>& values) {
  return {values.begin(), values.end()};
}

std::vector<Machine> machines_of(const Space& space) {
  std::vector<Machine> machines;
  for (const int digit : distinct(space.digits)) {
    for (const int units : distinct(space.units)) {
      for (const Algorithm algorithm : distinct(space.algorithms)) {
        for (const Product product : distinct(space.products)) {
          machines.push_back({digit, space.method, units, algorithm, product, space.clock_mhz});
          check_ranges(machines.back());
        }
      }
    }
  }
  return machines;
}

bool exceeds_limits(const Estimate& estimate, const Space& space) {
  const auto over = [](auto value, auto limit) { return limit && value > *limit; };
  return over(estimate.area.luts, space.max_luts) || over(estimate.cycles, space.max_cycles) ||
         over(estimate.latency_us(), space.max_latency_us);
}

}  // namespace

std::vector<Estimate> sweep(const Space& space, unsigned threads, const Progress& progress) {
  std::map<int, MultiplierEstimate> multipliers;
  for (const int digit : distinct(space.digits)) {
    multipliers.emplace(digit, estimate(Lfsr(digit, space.method)));
  }
  const std::vector<Machine> machines = machines_of(space);

  std::vector<Estimate> estimates(machines.size());
  std::atomic<std::size_t> next = 0;
  std::mutex reporting;
  std::size_t done = 0;
  const auto work = [&] {
    for (std::size_t i = next++; i < machines.size(); i = next++) {
      estimates[i] = make_plan(machines[i], multipliers.at(machines[i].digit)).estimate;
      const std::lock_guard lock(reporting);
      if (progress) progress(++done, machines.size());
    }
  };
  if (threads == 0) threads = std::max(1U, std::thread::hardware_concurrency());
  std::vector<std::future<void>> workers(std::min<std::size_t>(threads, machines.size()));
  for (auto& worker : workers) worker = std::async(std::launch::async, work);
  for (auto& worker : workers) worker.get();

  std::erase_if(estimates, [&](const Estimate& e) { return exceeds_limits(e, space); });
  if (space.front_only) {
    std::erase_if(estimates,
                  [all = estimates](const Estimate& e) { return !on_pareto_front(e, all); });
  }
  std::ranges::stable_sort(estimates, {},
                           [](const Estimate& e) { return std::pair(e.area.luts, e.cycles); });
  return estimates;
}

bool on_pareto_front(const Estimate& estimate, std::span<const Estimate> all) {
  const std::pair own(estimate.area.luts, estimate.latency_us());
  return std::ranges::none_of(all, [&](const Estimate& rival) {
    const std::pair other(rival.area.luts, rival.latency_us());
    return other.first <= own.first && other.second <= own.second && other != own;
  });
}

}  // namespace tate3::hw
