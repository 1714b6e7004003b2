#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include <tate3/field/detail/immortal.hpp>
#include <tate3/field/detail/words.hpp>
#include <tate3/field/error.hpp>
#include <tate3/field/parameters.hpp>
#include <tate3/hardware/detail/options.hpp>

#include "cost/fabric.hpp"
#include "schedule/datapath.hpp"

namespace tate3::hw {

std::string_view name(Product product) {
  return std::array{"15", "18", "sparse", "merged"}.at(static_cast<std::size_t>(product));
}
std::string_view name(Bus bus) {
  return std::array{"none", "axi4-lite", "uart"}.at(static_cast<std::size_t>(bus));
}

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

auto from_to(double least, double most) {
  return [=](double n) { return n >= least && n <= most; };
}

std::vector<MachineOption> option_table() {
  using enum MachineOption::Group;
  return {
      {.name = "digit",
       .placeholder = "D",
       .member = whole(&Machine::digit, &Space::digits),
       .help = "the multiplier's digit size, from 1 to 97; by default 14",
       .sweep_help = "sizes and ranges, as in 1-4,14; by default {}",
       .range = "a size from 1 to 97",
       .allows = from_to(1, degree),
       .refusal = "a digit size is from 1 to 97",
       .group = first,
       .heading = "D"},
      {.name = "method",
       .placeholder = "M",
       .member = common<std::string>(&Machine::method, &Space::method),
       .help = "its method, such as KKC4, or best; by default the paper's for D, else the best",
       .sweep_help = "one method for every digit size, or best",
       .group = first,
       .heading = "method"},
      {.name = "units",
       .placeholder = "K",
       .member = whole(&Machine::units, &Space::units),
       .help = "how many multipliers, from 1 (the default) to 18",
       .sweep_help = "likewise; by default {}",
       .range = "a count from 1 to 18",
       .allows = from_to(1, hw::max_units),
       .refusal = "a machine has 1 to 18 units",
       .group = first,
       .heading = "units"},
      {.name = "algorithm",
       .placeholder = "NAME",
       .member = choice(Algorithm::eta_t, &Machine::algorithm, &Space::algorithms),
       .help = "duursma-lee or eta-t, which give one value; by default duursma-lee",
       .sweep_help = "by default {}",
       .group = first,
       .heading = "algorithm"},
      {.name = "product",
       .placeholder = "P",
       .member = choice(hw::Product::merged, &Machine::product, &Space::products),
       .help = "the product by a line: 15 (the default), 18, sparse or merged",
       .sweep_help = "by default {}; there is also merged",
       .group = first,
       .heading = "product"},
      {.name = "pipeline",
       .placeholder = "N",
       .member = whole(&Machine::pipeline, &Space::pipelines),
       .help = "0 (the default) for none; 1 to 8 adds registers, and cuts the multiplier into N "
               "stages",
       .sweep_help = "by default {}",
       .range = "a count from 0 to 8",
       .allows = from_to(0, hw::max_pipeline),
       .refusal = "a pipeline is 0 for none, or has 1 to 8 stages",
       .group = second,
       .heading = "pipeline"},
      {.name = "banks",
       .placeholder = "B",
       .member = whole(&Machine::banks, &Space::banks),
       .help = "memory banks, which work at once: 1 (the default), 2, 3 or 6",
       .sweep_help = "by default {}",
       .range = "1, 2, 3 or 6",
       .allows =
           [](double n) {
             return std::count(hw::bank_counts.begin(), hw::bank_counts.end(), n) > 0;
           },
       .refusal = "a memory has 1, 2, 3 or 6 banks",
       .group = second,
       .heading = "banks"},
      {.name = "ports",
       .placeholder = "N",
       .member = whole(&Machine::ports, &Space::ports),
       .help = "to read a bank: 3 (the default), or 1 in a third of its RAM blocks",
       .sweep_help = "by default {}; there is also 1",
       .range = "1 or 3",
       .allows = [](double n) { return n == 1 || n == hw::max_ports; },
       .refusal = "a bank has 1 or 3 read ports",
       .group = third,
       .heading = "ports"},
      {.name = "device",
       .placeholder = "NAME",
       .member = choice(hw::all_devices.back(), &Machine::device, &Space::devices),
       .help = "whose clock: xc2vp (the default, and the paper's), ecp5 or ice40",
       .sweep_help = "by default {}; there are also ecp5 and ice40",
       .group = second,
       .shapes_core = false,
       .set_by_board = true},
      {.name = "speed-grade",
       .placeholder = "G",
       .member = whole(&Machine::speed_grade, &Space::speed_grades),
       .help = "of an ecp5, which it implies: 6, 7 or 8 (the default, and the fastest)",
       .sweep_help = "of an ecp5, which it implies; by default {}",
       .range = "6, 7 or 8",
       .allows = from_to(6, 8),
       .refusal = "a speed grade is 6, 7 or 8",
       .group = third,
       .shapes_core = false,
       .set_by_board = true},
      {.name = "bus",
       .placeholder = "BUS",
       .member = common_choice(hw::Bus::uart, &Machine::bus, &Space::bus),
       .help = "none (the default), or around the core axi4-lite or uart",
       .sweep_help = "around every core: none (the default), axi4-lite or uart",
       .group = second,
       .set_by_board = true},
      {.name = "board",
       .placeholder = "NAME",
       .member = common_choice(hw::Board::ulx3s_85f, &Machine::board, &Space::board),
       .help = "icebreaker, ulx3s-12f, ulx3s-25f, ulx3s-45f or ulx3s-85f. It sets the device, the "
               "grade, the bus and the clock; alone, it takes the fastest core that fits and "
               "routes well",
       .sweep_help = "only machines that fit it, with its bus and at its clock",
       .group = third,
       .shapes_core = false},
      {.name = "clock-mhz",
       .placeholder = "F",
       .member = common<double>(&Machine::clock_mhz, &Space::clock_mhz),
       .help = "by default the device's for this core",
       .sweep_help = "one clock for every machine",
       .range = "a number from 0.001 to 100000",
       .allows = from_to(0.001, 100'000),
       .refusal = "a clock is from 0.001 to 100000 MHz",
       .shapes_core = false},
  };
}

}  // namespace

std::span<const MachineOption> machine_options() {
  static const auto& table = immortal(option_table());
  return table;
}

std::string MachineOption::key() const {
  std::string key(name);
  std::ranges::replace(key, '-', '_');
  return key;
}

std::string MachineOption::takes() const {
  return fmt::format("{}{}", range, fmt::join(member.words, " or "));
}

std::string MachineOption::text(const Value& value) const {
  if (const auto* real = std::get_if<double>(&value)) return fmt::format("{}", *real);
  if (const auto* word = std::get_if<std::string>(&value)) return *word;
  const int* n = std::get_if<int>(&value);
  if (n == nullptr) return "";
  return member.kind == Kind::count ? std::to_string(*n)
                                    : std::string(member.words.at(static_cast<std::size_t>(*n)));
}

std::optional<Value> MachineOption::parse(std::string_view text) const {
  if (member.kind == Kind::count) return number<int>(text);
  if (member.kind == Kind::real) return number<double>(text);
  if (member.kind == Kind::text) return std::string(text);
  const auto word = std::ranges::find(member.words, text);
  if (word == member.words.end()) return std::nullopt;
  return static_cast<int>(word - member.words.begin());
}

bool MachineOption::admits(const Value& value) const {
  if (const auto* real = std::get_if<double>(&value)) return allows(*real);
  return member.kind != Kind::count || allows(std::get<int>(value));
}

void check_ranges(const Machine& machine) {
  for (const MachineOption& option : machine_options()) {
    const Value value = option.member.get(machine);
    if (!option.admits(value))
      throw Error(fmt::format("{}, not {}", option.refusal, option.text(value)));
  }
}

}  // namespace tate3::detail
