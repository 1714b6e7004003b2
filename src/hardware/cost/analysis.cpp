#include "analysis.hpp"

#include <algorithm>
#include <utility>

namespace tate3::hw {
namespace {

int divide_up(std::size_t a, std::size_t b) { return static_cast<int>((a + b - 1) / b); }

/// The earliest cycle in which one port can have delivered all these words.
int last_delivery(const Form& words, std::span<const int> readable) {
  std::vector<int> times;
  for (const Term& term : words) times.push_back(readable[term.index]);
  std::ranges::sort(times);
  int cycle = -1;
  for (const int time : times) cycle = std::max(cycle + 1, time);
  return std::max(cycle, 0);
}

/// The cycles if nothing ever waited for a stage or a port.
int critical_path(const Dataflow& flow, int clocks) {
  std::vector<int> readable(flow.words.size(), first_read);
  std::vector<int> held(flow.products.size());
  for (const auto& [is_product, index] : flow.tasks) {
    if (is_product) {
      const auto& [a, b] = flow.products[index].operands;
      held[index] = std::max(last_delivery(a, readable), last_delivery(b, readable)) + clocks + 1;
    } else {
      const Dataflow::Word& word = flow.words[index];
      int summed = last_delivery(word.words, readable);
      for (const Term& term : word.products) summed = std::max(summed, held[term.index]);
      const int cubings = word.feedback == Feedback::one ? 0 : word.steps;
      readable[index] = summed + cubings + memory_latency;
    }
  }
  return std::ranges::max(readable) - memory_latency + 1;
}

Estimate::Bounds lower_bounds(const Dataflow& flow, const Schedule& schedule) {
  std::array<std::size_t, 2> terms{};
  for (const auto& product : flow.products) {
    for (std::size_t side = 0; side < 2; ++side) terms[side] += product.operands[side].size();
  }
  int writes = 0;
  for (const auto& word : flow.words) {
    const auto stored = static_cast<int>(word.words.size());
    writes += std::max(stored, divide_up(word.products.size(), schedule.units)) + word.steps;
  }
  return {divide_up(flow.products.size(), schedule.units) * schedule.clocks,
          divide_up(std::ranges::max(terms), schedule.units), writes,
          critical_path(flow, schedule.clocks)};
}

Estimate::Load stage_loads(const Dataflow& flow, const Schedule& schedule) {
  const auto share = [&](Action action) {
    int busy = 0;
    int last = -1;
    for (const Event& event : schedule.events) {
      if (event.action == action && std::exchange(last, event.cycle) != event.cycle) ++busy;
    }
    return static_cast<double>(busy) / schedule.cycles();
  };
  const double each =
      static_cast<double>(flow.products.size()) / static_cast<double>(schedule.units);
  return {share(Action::take_a), share(Action::take_b), each * schedule.clocks / schedule.cycles(),
          share(Action::write)};
}

Estimate::Stalls stalls_by_cause(const Dataflow& flow, const Schedule& schedule) {
  Estimate::Stalls stalls{};
  std::vector<int> readable(flow.words.size(), first_read);
  std::vector<int> free_from(schedule.units);
  for (const Event& event : schedule.events) {
    int& free = free_from[event.unit];
    const int next = event.cycle + 1;
    if (event.action == Action::write) {
      readable[event.item] = event.cycle + memory_latency;
    } else if (event.action == Action::load) {
      int start = free;  // Had the operands needed no summing.
      for (const Form& form : flow.products[event.item].operands) {
        for (const Term& term : form) start = std::max(start, readable[term.index] + 1);
      }
      stalls.operands += start - free;
      stalls.input_stage += next - start;
      free = next + schedule.clocks;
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
    if (event.action == Action::write) ends[flow.words[event.item].origin.phase] = event.cycle + 1;
  }
  std::vector<Estimate::Phase> phases;
  for (std::size_t i = 0; i < ends.size(); ++i) {
    phases.push_back({flow.phases[i], ends[i] - (i == 0 ? 0 : ends[i - 1])});
  }
  return phases;
}

}  // namespace

int Estimate::lower_bound() const {
  return std::max(
      {bounds.multipliers, bounds.read_ports, bounds.output_stage, bounds.critical_path});
}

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
  estimate.bounds = lower_bounds(flow, schedule);
  estimate.load = stage_loads(flow, schedule);
  estimate.stalls = stalls_by_cause(flow, schedule);
  return estimate;
}

}  // namespace tate3::hw
