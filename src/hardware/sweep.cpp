#include <tate3/hardware/sweep.hpp>

#include <algorithm>
#include <atomic>
#include <future>
#include <map>
#include <mutex>
#include <set>
#include <thread>
#include <tuple>
#include <utility>

#include <tate3/hardware/detail/options.hpp>

#include "planner.hpp"

namespace tate3::hw {
namespace {

auto key_of(const Machine& machine) {
  std::vector<detail::MachineOption::Value> key;
  for (const auto& option : detail::machine_options()) {
    if (option.member.is_list) key.push_back(option.member.get(machine));
  }
  return key;
}

/// Machines that one Planner can serve.
using Family = std::vector<Machine>;

class Catalogue {
 public:
  explicit Catalogue(const Space& space) : space_(space) {
    for (const int digit : space.digits) lfsrs_.try_emplace(digit, digit, space.method);
    add(space);
    if (!space.with_fastest) return;
    // Five clocks a product keep one bank just busy, which makes the leanest core.
    if (space.digits == Space().digits) lfsrs_.try_emplace(20, 20, space.method);
    for (const auto& [digit, lfsr] : lfsrs_) {
      // Four LUTs take about as long as a block RAM, so more stages than that gain nothing.
      const int stages = std::min((estimate(lfsr).depth + 3) / 4, max_pipeline);
      add({.digits = {digit},
           .units = {1},
           .products = {Product::fifteen, Product::sparse},
           .pipelines = {stages}});
      add({.digits = {digit},
           .units = {1, 2, 3, 4},
           .algorithms = {Algorithm::eta_t},
           .products = {Product::merged},
           .pipelines = {std::max(stages - 1, 1), stages},
           .banks = {1, 2, 3, 6}});
    }
  }

  std::vector<Family> families() const {
    std::map<std::tuple<int, int, Algorithm, Product>, Family> grouped;
    for (const auto& [key, machine] : machines_) {
      grouped[{machine.digit, machine.pipeline, machine.algorithm, machine.product}].push_back(
          machine);
    }
    std::vector<Family> all;
    all.reserve(grouped.size());
    for (auto& [key, family] : grouped) all.push_back(std::move(family));
    return all;
  }

  std::size_t size() const { return machines_.size(); }
  const Lfsr& lfsr(int digit) const { return lfsrs_.at(digit); }

 private:
  void add(const Space& lists) {
    std::vector<Machine> all(1);
    for (const auto& option : detail::machine_options()) {
      if (!option.member.get_all) continue;
      const auto values =
          option.member.get_all(option.member.is_list && option.shapes_core ? lists : space_);
      for (const Machine& machine : std::exchange(all, {})) {
        for (const auto& value : std::set(values.begin(), values.end())) {
          option.member.set(all.emplace_back(machine), value);
          detail::check_ranges(all.back());
        }
      }
    }
    for (const Machine& machine : all) machines_.emplace(key_of(machine), machine);
  }

  const Space& space_;
  std::map<int, Lfsr> lfsrs_;
  std::map<decltype(key_of({})), Machine> machines_;
};

bool exceeds_limits(const Estimate& estimate, const Space& space) {
  const auto over = [](auto value, auto limit) { return limit && value > *limit; };
  return over(estimate.area.luts, space.max_luts) || over(estimate.cycles, space.max_cycles) ||
         over(estimate.latency_us(), space.max_latency_us);
}

}  // namespace

std::vector<Estimate> sweep(const Space& space, unsigned threads, const Progress& progress) {
  const Catalogue catalogue(space);
  const std::vector<Family> families = catalogue.families();

  std::vector<Estimate> estimates;
  std::atomic<std::size_t> next = 0;
  std::mutex reporting;
  const auto work = [&] {
    for (std::size_t i = next++; i < families.size(); i = next++) {
      const Machine& first = families[i].front();
      const auto multiplier = StagedMultiplier::of(catalogue.lfsr(first.digit), first.pipeline);
      Planner planner;
      for (const Machine& machine : families[i]) {
        Estimate estimate = planner.plan(machine, multiplier).estimate;
        const std::lock_guard lock(reporting);
        estimates.push_back(std::move(estimate));
        if (progress) progress(estimates.size(), catalogue.size());
      }
    }
  };
  if (threads == 0) threads = std::max(1U, std::thread::hardware_concurrency());
  std::vector<std::future<void>> workers(std::min<std::size_t>(threads, families.size()));
  for (auto& worker : workers) worker = std::async(std::launch::async, work);
  for (auto& worker : workers) worker.get();

  std::erase_if(estimates, [&](const Estimate& e) { return exceeds_limits(e, space); });
  std::ranges::sort(estimates, {}, [](const Estimate& e) {
    return std::tuple(e.area.luts, e.cycles, key_of(e.machine));
  });
  if (!space.front_only) return estimates;
  const std::vector<bool> marked = clear_front(estimates);
  std::vector<Estimate> front;
  for (std::size_t i = 0; i < marked.size(); ++i) {
    if (marked[i]) front.push_back(estimates[i]);
  }
  return front;
}

}  // namespace tate3::hw
