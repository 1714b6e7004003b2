#include <tate3/field/detail/immortal.hpp>
#include <tate3/hardware/detail/options.hpp>

#include "datapath.hpp"
#include "target/bus.hpp"

namespace tate3::hw {

std::string_view name(Product product) {
  return std::array{"15", "18", "sparse", "merged"}.at(static_cast<std::size_t>(product));
}
std::string_view name(Bus bus) { return model_of(bus).name; }

}  // namespace tate3::hw

namespace tate3::detail {
namespace {

using hw::Machine, hw::Space;
using Member = MachineOption::Member;
using Value = MachineOption::Value;

/// A count or a choice. With a `list`, a sweep varies it.
template <class T>
Member whole(T Machine::*one, std::vector<T> Space::*list = nullptr) {
  const auto to_value = [](T value) { return Value(static_cast<int>(value)); };
  const auto of_value = [](const Value& value) { return static_cast<T>(std::get<int>(value)); };
  Member member = {MachineOption::Kind::count, [=](const Machine& m) { return to_value(m.*one); },
                   [=](Machine& m, const Value& value) { m.*one = of_value(value); }};
  member.is_list = list != nullptr;
  if (!member.is_list) return member;
  member.get_all = [=](const Space& space) {
    std::vector<Value> values;
    for (const T value : space.*list) values.push_back(to_value(value));
    return values;
  };
  member.set_all = [=](Space& space, std::span<const Value> values) {
    (space.*list).clear();
    for (const Value& value : values) (space.*list).push_back(of_value(value));
  };
  return member;
}

/// Of the enumerators up to `last`.
template <class T>
Member choice(T last, T Machine::*one, std::vector<T> Space::*list = nullptr) {
  Member member = whole(one, list);
  member.kind = MachineOption::Kind::choice;
  for (int i = 0; i <= static_cast<int>(last); ++i) member.words.push_back(name(static_cast<T>(i)));
  return member;
}

/// A choice that is the same for all of a sweep.
template <class T>
Member common_choice(T last, T Machine::*one, T Space::*all) {
  Member member = choice(last, one);
  member.get_all = [=](const Space& space) {
    return std::vector{Value(static_cast<int>(space.*all))};
  };
  member.set_all = [=](Space& space, std::span<const Value> values) {
    space.*all = static_cast<T>(std::get<int>(values[0]));
  };
  return member;
}

Value as_value(const std::string& text) { return text.empty() ? Value() : text; }
Value as_value(const std::optional<double>& real) { return real ? *real : Value(); }

/// Text or a real number, which may be absent, and is the same for all of a sweep.
template <class Held, class T>
Member common(T Machine::*one, T Space::*all) {
  const auto of_value = [](const Value& value) {
    return std::holds_alternative<Held>(value) ? T(std::get<Held>(value)) : T();
  };
  return {std::is_same_v<Held, double> ? MachineOption::Kind::real : MachineOption::Kind::text,
          [=](const Machine& m) { return as_value(m.*one); },
          [=](Machine& m, const Value& value) { m.*one = of_value(value); },
          [=](const Space& space) { return std::vector{as_value(space.*all)}; },
          [=](Space& space, std::span<const Value> values) { space.*all = of_value(values[0]); }};
}

// In the texts, {values} are all that it takes, {usual} is its default, and {others} are the rest.
std::vector<MachineOption> option_table() {
  return {
      {.name = "digit",
       .placeholder = "D",
       .member = whole(&Machine::digit, &Space::digits),
       .help = "the multiplier's digit size, from {values}; by default {usual}",
       .sweep_help = "sizes and ranges, as in 1-4,14; by default {usual}",
       .limits = {1, degree, "a size from {values}", "a digit size is from {values}"},
       .always_shown = true,
       .heading = "D"},
      {.name = "method",
       .placeholder = "M",
       .member = common<std::string>(&Machine::method, &Space::method),
       .help = "its method, such as KKC4, or best; by default the paper's for D, else the best",
       .sweep_help = "one method for every digit size, or best",
       .always_shown = true,
       .heading = "method"},
      {.name = "units",
       .placeholder = "K",
       .member = whole(&Machine::units, &Space::units),
       .help = "how many multipliers, from {usual} (the default) to {most}",
       .sweep_help = "likewise; by default {usual}",
       .limits = {1, hw::max_units, "a count from {values}", "a machine has {values} units"},
       .always_shown = true,
       .heading = "units"},
      {.name = "algorithm",
       .placeholder = "NAME",
       .member = choice(Algorithm::eta_t, &Machine::algorithm, &Space::algorithms),
       .help = "{values}, which give one value; by default {usual}",
       .always_shown = true,
       .heading = "algorithm"},
      {.name = "product",
       .placeholder = "P",
       .member = choice(hw::Product::merged, &Machine::product, &Space::products),
       .help = "the product by a line: {usual} (the default), {others}",
       .sweep_help = "by default {usual}; there is also merged",
       .always_shown = true,
       .heading = "product"},
      {.name = "pipeline",
       .placeholder = "N",
       .member = whole(&Machine::pipeline, &Space::pipelines),
       .help = "0 (the default) for none; 1 to {most} adds registers, and cuts the multiplier into "
               "N stages",
       .limits = {0, hw::max_pipeline, "a count from {values}",
                  "a pipeline is 0 for none, or has 1 to {most} stages"},
       .heading = "pipeline"},
      {.name = "banks",
       .placeholder = "B",
       .member = whole(&Machine::banks, &Space::banks),
       .help = "memory banks, which work at once: {usual} (the default), {others}",
       .limits = {.refusal = "a memory has {values} banks",
                  .only = {hw::bank_counts.begin(), hw::bank_counts.end()}},
       .heading = "banks"},
      {.name = "ports",
       .placeholder = "N",
       .member = whole(&Machine::ports, &Space::ports),
       .help = "to read a bank: {usual} (the default), or {others} in a third of its RAM blocks",
       .sweep_help = "by default {usual}; there is also {others}",
       .limits = {.refusal = "a bank has {values} read ports", .only = {1, hw::max_ports}},
       .heading = "ports"},
      {.name = "device",
       .placeholder = "NAME",
       .member = choice(hw::all_devices.back(), &Machine::device, &Space::devices),
       .help = "whose clock: {usual} (the default, and the paper's), {others}",
       .sweep_help = "by default {usual}; there is also {others}",
       .shapes_core = false,
       .set_by_board = true},
      {.name = "speed-grade",
       .placeholder = "G",
       .member = whole(&Machine::speed_grade, &Space::speed_grades),
       .help = "of an ecp5, which it implies: {values} (the default, and the fastest)",
       .sweep_help = "of an ecp5, which it implies; by default {usual}",
       .limits = {.refusal = "a speed grade is {values}", .only = {6, 7, 8}},
       .shapes_core = false,
       .set_by_board = true},
      {.name = "bus",
       .placeholder = "BUS",
       .member = common_choice(hw::Bus::uart, &Machine::bus, &Space::bus),
       .help = "{usual} (the default), or around the core {others}",
       .sweep_help = "around every core: {usual} (the default), {others}",
       .set_by_board = true},
      {.name = "board",
       .placeholder = "NAME",
       .member = common_choice(hw::Board::ulx3s_85f, &Machine::board, &Space::board),
       .help =
           "{others}. It sets the device, the grade, the bus and the clock; alone, it takes the "
           "fastest core that fits and routes well",
       .sweep_help = "only machines that fit it, with its bus and at its clock",
       .shapes_core = false},
      {.name = "clock-mhz",
       .placeholder = "F",
       .member = common<double>(&Machine::clock_mhz, &Space::clock_mhz),
       .help = "by default the device's for this core",
       .sweep_help = "one clock for every machine",
       .limits = {0.001, 100'000, "a number from {values}", "a clock is from {values} MHz"},
       .shapes_core = false},
  };
}

}  // namespace

std::span<const MachineOption> machine_options() {
  static const auto& table = immortal(option_table());
  return table;
}

}  // namespace tate3::detail
