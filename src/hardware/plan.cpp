#include "plan.hpp"

#include <fmt/core.h>

#include <limits>

#include "cost/analysis.hpp"
#include "cost/circuits.hpp"
#include "schedule/allocator.hpp"
#include "schedule/assembler.hpp"
#include "schedule/mapper.hpp"
#include "schedule/recorder.hpp"
#include "schedule/scheduler.hpp"

namespace tate3::hw {
namespace {

/// No one window suits every machine.
constexpr std::array<std::size_t, 7> windows{12, 15, 19, 24, 30, 38, 48};

/// 250 instructions of microcode weigh as much as 1% of the cycles.
std::size_t cost(const Schedule& schedule, std::size_t instructions) {
  return static_cast<std::size_t>(schedule.cycles()) * (25'000 + instructions);
}

}  // namespace

void check_ranges(const Machine& machine) {
  if (machine.units < 1 || machine.units > max_units) {
    throw Error(fmt::format("a machine has 1 to {} units, not {}", max_units, machine.units));
  }
  constexpr double slowest = 0.001;
  constexpr double fastest = 100'000;
  const double mhz = machine.clock_mhz.value_or(fastest);
  if (const bool in_range = mhz >= slowest && mhz <= fastest; !in_range) {
    throw Error(fmt::format("a clock is from {} to {} MHz, not {}", slowest, fastest, mhz));
  }
}

Plan make_plan(const Machine& machine, const MultiplierEstimate& multiplier) {
  Plan plan;
  plan.flow = map_to_stages(record(machine.algorithm, machine.product));
  std::size_t least = std::numeric_limits<std::size_t>::max();
  for (const std::size_t window : windows) {
    Schedule schedule = list_schedule(plan.flow, static_cast<std::size_t>(machine.units),
                                      multiplier.clocks, window);
    if (cost(schedule, 0) >= least) continue;
    schedule.address = allocate(plan.flow, schedule.events);
    Microcode microcode = assemble(schedule);
    if (cost(schedule, microcode.instructions.size()) >= least) continue;
    least = cost(schedule, microcode.instructions.size());
    plan.schedule = std::move(schedule);
    plan.microcode = std::move(microcode);
  }

  Estimate& estimate = plan.estimate = analyse(plan.flow, plan.schedule);
  estimate.machine = machine;
  estimate.machine.method = multiplier.method;
  estimate.memory_words = static_cast<int>(plan.microcode.words);
  estimate.instructions = static_cast<int>(plan.microcode.instructions.size());
  estimate.instruction_bits = plan.microcode.width();
  estimate.area = core_area(multiplier, plan.microcode);
  estimate.clock =
      machine.clock_mhz ? Clock{*machine.clock_mhz, Clock::Source::given} : multiplier.clock;
  return plan;
}

}  // namespace tate3::hw
