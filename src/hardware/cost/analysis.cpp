#include <algorithm>
#include <utility>

#include "plan.hpp"

namespace tate3::hw {
namespace {

Estimate::Load stage_loads(const Dataflow& flow, const Schedule& schedule) {
  const auto share = [&](Action action) {
    std::array<int, max_banks> busy{};
    std::array<int, max_banks> next{};
    for (const Event& event : schedule.events) {
      if (event.action == action)
        busy[event.bank] += std::exchange(next[event.bank], event.cycle + 1) <= event.cycle;
    }
    return static_cast<double>(std::ranges::max(busy)) / schedule.cycles();
  };
  const double each =
      static_cast<double>(flow.products.size()) / static_cast<double>(schedule.path.units);
  return {share(Action::take_a), share(Action::take_b),
          each * schedule.path.clocks / schedule.cycles(), share(Action::write)};
}

Estimate::Stalls stalls_by_cause(const Dataflow& flow, const Schedule& schedule) {
  Estimate::Stalls stalls{};
  std::vector<int> readable(flow.words.size(), first_read);
  std::vector<int> free_from(schedule.path.units);
  for (const Event& event : schedule.events) {
    int& free = free_from[event.unit];
    const int next = event.cycle + 1;
    if (event.action == Action::write) {
      readable[event.item] = event.cycle + schedule.path.latency(Action::take_a);
    } else if (event.action == Action::load) {
      int start = free;  // Had the operands needed no summing.
      for (const Form& form : flow.products[event.item].operands) {
        for (const Term& term : form) start = std::max(start, readable[term.index] + 1);
      }
      stalls.operands += start - free;
      stalls.input_stage += next - start;
      free = next + schedule.path.clocks;
    } else if (event.action == Action::finish) {
      stalls.output_stage += next - std::exchange(free, next);
    }
  }
  for (const int free : free_from) stalls.no_work += schedule.cycles() - free;
  return stalls;
}

/// Phases overlap; each is charged up to its last write.
std::vector<Estimate::Phase> phase_cycles(const Dataflow& flow, const Schedule& schedule) {
  std::vector<int> ends(flow.phases.size());
  for (const Event& event : schedule.events) {
    if (event.action == Action::write)
      ends[flow.words[event.item].origin.phase] = event.cycle + schedule.path.drain() + 1;
  }
  std::vector<Estimate::Phase> phases;
  for (std::size_t i = 0; i < ends.size(); ++i) {
    if (i > 0) ends[i] = std::max(ends[i], ends[i - 1]);
    phases.push_back({flow.phases[i], ends[i] - (i == 0 ? 0 : ends[i - 1])});
  }
  return phases;
}

}  // namespace

Estimate analyse(const Dataflow& flow, const Schedule& schedule) {
  Estimate estimate{};
  estimate.cycles = schedule.cycles();
  estimate.phases = phase_cycles(flow, schedule);
  for (const Event& event : schedule.events) {
    estimate.products += event.action == Action::finish;
    estimate.cubes += event.feedback == Feedback::cube;
    estimate.cube_roots += event.feedback == Feedback::cube_root;
    estimate.sums += event.sign != 0;
  }
  estimate.bounds = lower_bounds(flow, schedule.path);
  estimate.load = stage_loads(flow, schedule);
  estimate.stalls = stalls_by_cause(flow, schedule);
  return estimate;
}

}  // namespace tate3::hw
