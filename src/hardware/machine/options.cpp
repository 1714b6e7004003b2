#include <algorithm>
#include <tate3/field/detail/immortal.hpp>

#include <tate3/hardware/detail/boards.hpp>
#include <tate3/hardware/detail/options.hpp>

#include "datapath.hpp"
#include "target/bus.hpp"
#include "target/family.hpp"

namespace tate3::hw {

std::string_view name(Product product) {
  return std::array{"15", "18", "sparse", "merged"}.at(static_cast<std::size_t>(product));
}
std::string_view name(Bus bus) { return model_of(bus).name; }

}  // namespace tate3::hw

namespace tate3::detail {
namespace {

using hw::Machine, hw::Space;
using Kind = MachineOption::Kind;
using Member = MachineOption::Member;
using Value = MachineOption::Value;

Value as_value(const std::string& text) { return text.empty() ? Value() : text; }
Value as_value(const std::optional<double>& real) { return real ? *real : Value(); }
Value as_value(const auto& whole) { return static_cast<int>(whole); }

template <class T>
T as(const Value& value) {
  if constexpr (std::is_scalar_v<T>) {
    return static_cast<T>(std::get<int>(value));
  } else {
    using Held = std::conditional_t<std::is_same_v<T, std::string>, T, double>;
    return std::holds_alternative<Held>(value) ? T(std::get<Held>(value)) : T();
  }
}

/// An option that is the same for all of a sweep.
template <class T>
Member member(Kind kind, T Machine::*one, T Space::*all) {
  return {kind, [=](const Machine& m) { return as_value(m.*one); },
          [=](Machine& m, const Value& value) { m.*one = as<T>(value); },
          [=](const Space& space) { return std::vector{as_value(space.*all)}; },
          [=](Space& space, std::span<const Value> values) { space.*all = as<T>(values[0]); }};
}

/// One that a sweep varies.
template <class T>
Member member(Kind kind, T Machine::*one, std::vector<T> Space::*list) {
  Member listed = member<T>(kind, one, static_cast<T Space::*>(nullptr));
  listed.is_list = true;
  listed.get_all = [=](const Space& space) {
    std::vector<Value> values;
    for (const T value : space.*list) values.push_back(as_value(value));
    return values;
  };
  listed.set_all = [=](Space& space, std::span<const Value> values) {
    (space.*list).resize(values.size());
    std::ranges::transform(values, (space.*list).begin(), as<T>);
  };
  return listed;
}

/// Of the enumerators up to `last`.
template <class T>
Member choice(T last, T Machine::*one, auto in_space) {
  Member chosen = member(Kind::choice, one, in_space);
  for (int i = 0; i <= static_cast<int>(last); ++i) chosen.words.push_back(name(static_cast<T>(i)));
  return chosen;
}

/// A listed board, or a file's.
Member board_member() {
  Member board = choice(listed_boards().back(), &Machine::board, &Space::board);
  const auto get = [](const auto& from) {
    return from.board_file ? MachineOption::OwnBoard{*from.board_file} : as_value(from.board);
  };
  const auto set = [](auto& to, const Value& value) {
    const auto* own = std::get_if<MachineOption::OwnBoard>(&value);
    to.board = own != nullptr ? hw::Board::none : as<hw::Board>(value);
    to.board_file = own != nullptr ? std::optional(own->file) : std::nullopt;
  };
  board.get = get;
  board.set = set;
  board.get_all = [=](const Space& space) { return std::vector{get(space)}; };
  board.set_all = [=](Space& space, std::span<const Value> values) { set(space, values[0]); };
  board.takes_file = true;
  return board;
}

// In the texts, {values} are all that it takes, {usual} is its default, and {others} are the rest.
std::vector<MachineOption> option_table() {
  return {
      {.name = "digit",
       .placeholder = "D",
       .member = member(Kind::count, &Machine::digit, &Space::digits),
       .help = "the multiplier's digit size, from {values}; by default {usual}",
       .sweep_help = "sizes and ranges, as in 1-4,14; by default {usual}",
       .limits = {1, degree, "a size from {values}", "a digit size is from {values}"},
       .always_shown = true,
       .heading = "D"},
      {.name = "method",
       .placeholder = "M",
       .member = member(Kind::text, &Machine::method, &Space::method),
       .help = "its method, such as KKC4, or best; by default the paper's for D, else the best",
       .sweep_help = "one method for every digit size, or best",
       .always_shown = true,
       .heading = "method"},
      {.name = "units",
       .placeholder = "K",
       .member = member(Kind::count, &Machine::units, &Space::units),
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
       .heading = "algorithm",
       .set_by_formula = true},
      {.name = "product",
       .placeholder = "P",
       .member = choice(hw::Product::merged, &Machine::product, &Space::products),
       .help = "the product by a line: {usual} (the default), {others}",
       .sweep_help = "by default {usual}; there is also merged",
       .always_shown = true,
       .heading = "product"},
      {.name = "pipeline",
       .placeholder = "N",
       .member = member(Kind::count, &Machine::pipeline, &Space::pipelines),
       .help = "0 (the default) for none; 1 to {most} adds registers, and cuts the multiplier into "
               "N stages",
       .limits = {0, hw::max_pipeline, "a count from {values}",
                  "a pipeline is 0 for none, or has 1 to {most} stages"},
       .heading = "pipeline"},
      {.name = "banks",
       .placeholder = "B",
       .member = member(Kind::count, &Machine::banks, &Space::banks),
       .help = "memory banks, which work at once: {usual} (the default), {others}",
       .limits = {.refusal = "a memory has {values} banks",
                  .only = {hw::bank_counts.begin(), hw::bank_counts.end()}},
       .heading = "banks"},
      {.name = "ports",
       .placeholder = "N",
       .member = member(Kind::count, &Machine::ports, &Space::ports),
       .help = "to read a bank: {usual} (the default), or {others} in a third of its RAM blocks",
       .sweep_help = "by default {usual}; there is also {others}",
       .limits = {.refusal = "a bank has {values} read ports", .only = {1, hw::max_ports}},
       .heading = "ports"},
      {.name = "device",
       .placeholder = "NAME",
       .member = choice(hw::all_devices.back(), &Machine::device, &Space::devices),
       .help = "whose clock: {usual} (the default, and the paper's), {others}",
       .sweep_help = "by default {usual}; any of {values}",
       .shapes_core = false,
       .set_by_board = true},
      {.name = "speed-grade",
       .placeholder = "G",
       .member = member(Kind::count, &Machine::speed_grade, &Space::speed_grades),
       .help = "of an ecp5, which it implies: {values} (the default, and the fastest)",
       .sweep_help = "of an ecp5, which it implies; by default {usual}",
       .limits = {.refusal = "a speed grade is {values}",
                  .only = {hw::speed_grades.begin(), hw::speed_grades.end()}},
       .shapes_core = false,
       .set_by_board = true},
      {.name = "bus",
       .placeholder = "BUS",
       .member = choice(hw::Bus::uart, &Machine::bus, &Space::bus),
       .help = "{usual} (the default), or around the core {others}",
       .sweep_help = "around every core: {usual} (the default), {others}",
       .set_by_board = true},
      {.name = "board",
       .placeholder = "NAME",
       .member = board_member(),
       .help = "one that 'hw board' lists, or a file of your own. It sets the device, the grade, "
               "the bus and the clock; alone, it takes the "
               "fastest core that fits and routes well",
       .sweep_help = "only machines that fit it, with its bus and at its clock",
       .limits = {.takes = "{others}; or the path of a file, such as 'tate3 hw board ulx3s-25f > "
                           "mine.json' writes"},
       .shapes_core = false},
      {.name = "clock-mhz",
       .placeholder = "F",
       .member = member(Kind::real, &Machine::clock_mhz, &Space::clock_mhz),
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
