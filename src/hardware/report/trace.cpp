#include "trace.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <utility>

#include <tate3/hardware/report.hpp>

namespace tate3::hw {
namespace {

/// Adds a cycle to the lane, growing its last bar if that goes on.
void mark(Lane& lane, int cycle, std::string label, std::optional<std::size_t> product = {}) {
  if (lane.bars.empty() || lane.bars.back().range.end < cycle || lane.bars.back().label != label) {
    lane.bars.push_back({{cycle, cycle}, std::move(label), product});
  }
  lane.bars.back().range.end = cycle + 1;
}

std::string product_label(std::size_t product) { return fmt::format("P{}", product); }

std::string write_label(Feedback feedback, std::size_t address) {
  if (feedback == Feedback::cube) return fmt::format("{}³", address);
  return fmt::format("{}{}", feedback == Feedback::cube_root ? "∛" : "", address);
}

}  // namespace

std::vector<Lane> lanes(const Schedule& schedule) {
  std::vector<Lane> all;
  for (std::size_t u = 0; u < schedule.path.units; ++u) {
    for (const char* stage : {"input", "multiply", "output"}) {
      all.push_back({fmt::format("unit {}", u), stage});
    }
  }
  for (std::size_t bank = 0; bank < schedule.path.banks; ++bank) {
    for (const char* port : {"port A", "port B", "port C", "write"}) {
      all.push_back({schedule.path.banks > 1 ? fmt::format("bank {}", bank) : "memory", port});
    }
  }

  std::vector<std::vector<int>> summing(
      schedule.path.units);                   // For a product that its load will name.
  std::map<std::size_t, std::size_t> number;  // Of each product, in the order of loading.
  for (const Event& event : schedule.events) {
    const auto stages = std::span(all).subspan(3 * event.unit);
    const auto memory = std::span(all).subspan(
        3 * schedule.path.units + (read_ports + 1) * event.bank, read_ports + 1);
    const int cycle =
        event.cycle +
        (event.action == Action::write ? schedule.path.drain() : schedule.path.delay(event.action));
    if (event.port() < read_ports) {
      mark(memory[event.port()], cycle, std::to_string(schedule.address[event.item]));
      if (event.action != Action::take_c) summing[event.unit].push_back(cycle);
    } else if (event.action == Action::load) {
      const std::size_t product = number.emplace(event.item, number.size()).first->second;
      const std::string label = product_label(product);
      for (const int past : std::exchange(summing[event.unit], {})) {
        mark(stages[0], past, label, product);
      }
      stages[1].bars.push_back({{cycle + 1, cycle + 1 + schedule.path.clocks}, label, product});
    } else if (event.action == Action::take_product) {
      mark(stages[2], cycle, product_label(number[event.item]), number[event.item]);
    } else if (event.action == Action::write) {
      mark(memory.back(), cycle, write_label(event.feedback, schedule.address[event.item]));
    }
  }
  return all;
}

std::string perfetto_trace(const Plan& plan) {
  std::vector<Lane> all{{"pairing", "phase"}};
  int end = 0;
  for (const auto& [phase, cycles] : plan.estimate.phases) {
    all[0].bars.push_back({{end, end + cycles}, phase, {}});
    end += cycles;
  }
  std::ranges::move(lanes(plan.schedule), std::back_inserter(all));

  // A cycle is shown as a microsecond, so that times read as cycles and never round.
  std::string json = fmt::format(
      "{{\"traceEvents\":[\n"
      R"json({{"ph":"M","pid":1,"name":"process_name","args":{{"name":"{} (1 us = 1 cycle)"}}}})json",
      to_options(plan.estimate.machine));
  int thread = 1;
  for (const Lane& lane : all) {
    json += fmt::format(
        ",\n"
        R"({{"ph":"M","pid":1,"tid":{},"name":"thread_name","args":{{"name":"{} {}"}}}})",
        ++thread, lane.group, lane.name);
    for (const auto& [range, label, product] : lane.bars) {
      json += fmt::format(
          ",\n"
          R"({{"ph":"X","pid":1,"tid":{},"ts":{},"dur":{},"name":"{}"}})",
          thread, range.begin, range.end - range.begin, label);
    }
  }
  return json + "\n]}\n";
}

}  // namespace tate3::hw
