#include "estimate_report.hpp"

#include <fmt/format.h>

#include <algorithm>

#include <tate3/field/detail/immortal.hpp>
#include <tate3/hardware/detail/options.hpp>
#include <tate3/hardware/report.hpp>

#include "cost/device.hpp"
#include "cost/fabric.hpp"

namespace tate3::hw {
namespace {

std::string percent(double share) { return fmt::format("{:.1f}%", 100 * share); }

std::string_view tightest_bound(const Estimate& estimate) {
  const int bound = estimate.lower_bound();
  if (bound == estimate.bounds.multipliers) return "multipliers";
  if (bound == estimate.bounds.read_ports) return "read ports";
  return bound == estimate.bounds.output_stage ? "output stage" : "critical path";
}

const Estimate::OnDevice& on(const Estimate& estimate, Device device) {
  static const auto& nowhere = detail::immortal<Estimate::OnDevice>({device, {1, {}}, ""});
  const auto found = std::ranges::find(estimate.devices, device, &Estimate::OnDevice::device);
  return found == estimate.devices.end() ? nowhere : *found;  // in one that a program made up
}

std::string_view clock_path(const Estimate& e) {
  return e.clock.source == Clock::Source::given ? std::string_view("none")
                                                : on(e, e.machine.device).path;
}

std::string clock_note(const Clock& clock, std::string_view path) {
  if (clock.source == Clock::Source::given) return "given";
  if (clock.source == Clock::Source::board) return "the board's";
  return fmt::format("{}; set by the path: {}", name(clock.source), path);
}

std::string room_note(const Estimate& e) {
  const Fabric& fabric = Fabric::of(e.machine.device);
  const Part* holder = fabric.smallest_part(e.area);
  const Part& part = holder != nullptr ? *holder : fabric.parts.back();
  return fmt::format("{} the {}, which has {} and {} RAM blocks",
                     holder != nullptr ? "it fits" : "it fits no part: the largest is", part.name,
                     grouped(part.cells), part.ram_blocks);
}

using detail::MachineOption;

/// The machine's options of that group, and then the rest.
Fields with_options(const Machine& machine, MachineOption::Group group, const Fields& rest) {
  Fields fields;
  for (const MachineOption& option : detail::machine_options()) {
    if (option.group != group) continue;
    const std::string text = option.text(option.member.get(machine));
    fields.push_back(option.member.kind == MachineOption::Kind::count
                         ? Field::of_json(option.key(), text)
                         : Field(option.key(), text));
  }
  fields.insert(fields.end(), rest.begin(), rest.end());
  return fields;
}

}  // namespace

std::string_view part_of(const Estimate& estimate) {
  return on(estimate, estimate.machine.device).part;
}

std::optional<double> missed_limit_mhz(const Estimate& estimate) {
  const double limit = on(estimate, estimate.machine.device).clock.mhz;
  return !estimate.devices.empty() && estimate.clock.mhz > limit ? std::optional(limit)
                                                                 : std::nullopt;
}

std::string to_options(const Machine& machine) {
  std::string options;
  for (const MachineOption& option : detail::machine_options()) {
    const std::string text = option.text(option.member.get(machine));
    const bool implied = text == option.text(option.member.get({})) ||
                         (option.set_by_board && machine.board != Board::none);
    if (text.empty() || (implied && option.group != MachineOption::Group::first)) continue;
    options += fmt::format("{}--{} {}", options.empty() ? "" : " ", option.name, text);
  }
  return options;
}

std::string to_text(const Estimate& e) {
  const double cycles = e.cycles;
  Table table{{}, {"Cycles", grouped(e.cycles), "exact"}};
  const auto part = [&](std::string_view what, int count, double whole,
                        std::string_view note = {}) {
    table.push_back({fmt::format("  {}", what), grouped(count),
                     fmt::format("{:>6}  {}", percent(count / whole), note)});
  };
  const auto section = [&](const Table& rows) {
    table.emplace_back();
    table.insert(table.end(), rows.begin(), rows.end());
  };

  for (const auto& phase : e.phases) part(phase.name, phase.cycles, cycles);
  const std::optional<double> limit = missed_limit_mhz(e);
  table.push_back({"Clock, MHz", fmt::format("{:.4g}", e.clock.mhz),
                   clock_note(e.clock, clock_path(e)) +
                       (limit ? fmt::format("; above the modelled limit of {:.0f}", *limit) : "")});
  table.push_back({"Latency, µs", fmt::format("{:.2f}", e.latency_us()),
                   part_of(e).empty() ? "at that clock, if any part held it" : "at that clock"});
  for (const auto& [device, clock, path, holder] : e.devices) {
    const std::string where = "  on " + Speed(device, e.machine.speed_grade).name();
    if (holder.empty()) {
      table.push_back({where, "none", "no part holds it"});
    } else {
      table.push_back({where, fmt::format("{:.2f}", cycles / clock.mhz),
                       fmt::format("at {:.0f} MHz, {}", clock.mhz, clock_note(clock, path))});
    }
  }

  section({{"Lower bound", grouped(e.lower_bound()),
            fmt::format("exact; set by the {}, and exceeded by {}", tightest_bound(e),
                        percent(cycles / e.lower_bound() - 1))},
           {"  multipliers", grouped(e.bounds.multipliers)},
           {"  read ports", grouped(e.bounds.read_ports)},
           {"  output stage", grouped(e.bounds.output_stage)},
           {"  critical path", grouped(e.bounds.critical_path)}});
  section({{"Load", "", "exact"},
           {"  input stage", percent(std::max(e.load.port_a, e.load.port_b)),
            fmt::format("port A {}, port B {}", percent(e.load.port_a), percent(e.load.port_b))},
           {"  multipliers", percent(e.load.multipliers), counted(e.products, "product")},
           {"  output stage", percent(e.load.output_stage),
            fmt::format("with {} and {}", counted(e.cubes, "cube"),
                        counted(e.cube_roots, "cube root"))}});

  const auto [operands, input_stage, output_stage, no_work] = e.stalls;
  const double capacity = cycles * e.machine.units;
  section({{"Multiplier stalls", grouped(operands + input_stage + output_stage + no_work),
            "exact; cycles, summed over the units"}});
  part("operands", operands, capacity, "not in memory yet");
  part("input stage", input_stage, capacity, "still summing them");
  part("output stage", output_stage, capacity, "still adding the last product");
  part("no work", no_work, capacity, "no product left");

  section({{"Memory, words", grouped(e.memory_words), "exact"},
           {"Microcode, words", grouped(e.instructions),
            fmt::format("exact; {} bits each", e.instruction_bits)},
           {"LUT4", grouped(e.area.luts),
            fmt::format("modelled; {:.1f} million cycles × LUT4", cycles * e.area.luts / 1e6)},
           {"Flip-flops", grouped(e.area.flip_flops), "modelled"},
           {"RAM, bits", grouped(e.area.ram_bits),
            fmt::format("exact; in {} blocks, modelled", e.area.ram_blocks)},
           {"Logic depth, LUTs", grouped(e.area.depth), "modelled"},
           {"Logic cells", grouped(e.area.cells), "modelled; " + room_note(e)}});
  return to_options(e.machine) + '\n' + aligned(table, "lrl");
}

Fields scalar_fields(const Estimate& e) {
  return with_options(e.machine, MachineOption::Group::first,
                      {{"cycles", e.cycles},
                       {"lower_bound_cycles", e.lower_bound()},
                       {"bound_by", tightest_bound(e)},
                       {"clock_mhz", e.clock.mhz},
                       {"clock_source", name(e.clock.source)},
                       {"latency_us", e.latency_us()},
                       {"products", e.products},
                       {"cubes", e.cubes},
                       {"cube_roots", e.cube_roots},
                       {"sums", e.sums},
                       {"port_a_utilization", e.load.port_a},
                       {"port_b_utilization", e.load.port_b},
                       {"multiplier_utilization", e.load.multipliers},
                       {"output_utilization", e.load.output_stage},
                       {"memory_words", e.memory_words},
                       {"instructions", e.instructions},
                       {"instruction_bits", e.instruction_bits},
                       {"luts", e.area.luts},
                       {"flip_flops", e.area.flip_flops},
                       {"ram_bits", e.area.ram_bits},
                       {"ram_blocks", e.area.ram_blocks},
                       {"logic_depth", e.area.depth},
                       {"area_source", "modelled"},
                       {"command", fmt::format("tate3 hw estimate {}", to_options(e.machine))}});
}

Fields later_fields(const Estimate& e) {
  Fields fields;
  const auto add = [&](const Fields& more) {
    fields.insert(fields.end(), more.begin(), more.end());
  };
  const auto add_device = [&](Device device) {
    const Estimate::OnDevice& there = on(e, device);
    const std::string key(name(device));
    add({{key + "_mhz", there.clock.mhz},
         {key + "_us", e.cycles / there.clock.mhz},
         {key + "_path", there.path}});
  };
  add(with_options(e.machine, MachineOption::Group::second, {{"clock_path", clock_path(e)}}));
  add_device(Device::xc2vp);
  add_device(Device::ecp5);
  add(with_options(e.machine, MachineOption::Group::third,
                   {{"cells", e.area.cells},
                    Field::of_truth("fits", !part_of(e).empty()),
                    {"part", part_of(e)}}));
  add_device(Device::ice40);
  add({Field::of_truth("meets_clock", !missed_limit_mhz(e))});
  return fields;
}

Fields all_fields(const Estimate& e, std::optional<bool> on_front) {
  Fields fields = scalar_fields(e);
  const auto nest = [&fields](std::string_view key, const Fields& members) {
    fields.push_back(Field::of_json(key, json_object(members)));
  };
  nest("phases",
       {{"miller_loop", e.phases.at(0).cycles}, {"final_exponentiation", e.phases.at(1).cycles}});
  nest("bounds", {{"multipliers", e.bounds.multipliers},
                  {"read_ports", e.bounds.read_ports},
                  {"output_stage", e.bounds.output_stage},
                  {"critical_path", e.bounds.critical_path}});
  nest("stalls", {{"operands", e.stalls.operands},
                  {"input_stage", e.stalls.input_stage},
                  {"output_stage", e.stalls.output_stage},
                  {"no_work", e.stalls.no_work}});
  if (on_front) fields.push_back(pareto_field(*on_front));
  std::ranges::copy(later_fields(e), std::back_inserter(fields));
  return fields;
}

std::string to_json(const Estimate& estimate) {
  return json_object(all_fields(estimate, {}), 1) + '\n';
}

}  // namespace tate3::hw
