#include <benchmark/benchmark.h>
#include <sys/resource.h>

#include <tate3/hardware/core.hpp>
#include <tate3/hardware/sweep.hpp>

namespace tate3::bench {
namespace {

/// An upper bound for any one benchmark: the most that this whole process has held.
double peak_megabytes() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<double>(usage.ru_maxrss) / 1024;
}

void estimate(benchmark::State& state, const hw::Machine& machine) {
  while (state.KeepRunning()) benchmark::DoNotOptimize(hw::Core(machine).estimate().cycles);
  state.counters["peak MB"] = peak_megabytes();
}

void simulate(benchmark::State& state) {
  const hw::Core core;
  const Point g = Point::generator();
  while (state.KeepRunning()) benchmark::DoNotOptimize(core.simulate(g, g));
}

void sweep(benchmark::State& state) {
  while (state.KeepRunning()) benchmark::DoNotOptimize(hw::sweep({}));
}

/// The most cycles to schedule, and the most gates to search.
const hw::Machine longest{.digit = 1, .product = hw::Product::eighteen};
const hw::Machine widest{.digit = 96, .units = hw::max_units, .product = hw::Product::eighteen};

BENCHMARK_CAPTURE(estimate, default, hw::Machine{})->Name("hw estimate")->Repetitions(3);
BENCHMARK_CAPTURE(estimate, longest, longest)->Name("hw estimate, D = 1")->Repetitions(3);
BENCHMARK_CAPTURE(estimate, widest, widest)->Name("hw estimate, D = 96, 18 units")->Repetitions(3);
BENCHMARK(simulate)->Name("hw simulate")->Repetitions(3);
BENCHMARK(sweep)->Name("hw sweep, all cores")->Repetitions(1)->UseRealTime();

}  // namespace
}  // namespace tate3::bench
