#include <fmt/format.h>

#include <algorithm>
#include <sstream>

#include "cli/console.hpp"
#include "hw_options.hpp"

namespace tate3::cli {
namespace {

using detail::MachineOption;

/// For a count, an item of the list may be a range.
std::vector<MachineOption::Value> read_list(const Arguments& arguments,
                                            const MachineOption& option) {
  if (!option.member.is_list) return {option_value(arguments, option)};
  const std::string name(option.name);
  const auto read = [&](const std::string& word) {
    Arguments one = arguments;
    one.options[name] = {word};
    return option_value(one, option);
  };
  std::vector<MachineOption::Value> values;
  std::istringstream items(arguments.text(name) + ',');
  for (std::string item; std::getline(items, item, ',');) {
    const std::size_t dash =
        option.member.kind == MachineOption::Kind::count ? item.find('-', 1) : std::string::npos;
    values.push_back(read(item.substr(0, dash)));
    if (dash == std::string::npos) continue;
    const MachineOption::Value last = read(item.substr(dash + 1));
    if (last < values.back()) throw UsageError(fmt::format("--{}: a range must rise", name));
    // The library names the first value that is out of range.
    while (option.admits(values.back()) && values.back() < last)
      values.emplace_back(std::get<int>(values.back()) + 1);
  }
  return values;
}

/// The lists, the options that have one value for all, and then `more`.
std::vector<Option> space_options(const std::vector<Option>& more) {
  std::vector<Option> options;
  for (const MachineOption& option : detail::machine_options()) {
    options.push_back({std::string(option.name),
                       std::string(option.member.is_list ? "LIST" : option.placeholder),
                       option.describe(option.sweep_help, option.member.get_all({}))});
  }
  std::stable_partition(options.begin(), options.end(),
                        [](const Option& each) { return each.value == "LIST"; });
  options.push_back(formula_option);
  options.insert(options.end(), more.begin(), more.end());
  return options;
}

template <class Number>
std::optional<Number> limit(const Arguments& arguments, const std::string& option) {
  if (!arguments.has(option)) return std::nullopt;
  const auto value = detail::number<Number>(arguments.text(option));
  if (!(value > 0)) throw arguments.refusal(option, "a number above 0");
  return value;
}

hw::Space design_space(const Arguments& arguments) {
  hw::Space space = {.with_fastest = true};
  for (const MachineOption& option : detail::machine_options()) {
    if (!arguments.has(std::string(option.name))) continue;
    option.member.set_all(space, read_list(arguments, option));
    if (option.member.is_list && option.shapes_core) space.with_fastest = false;
  }
  for (const MachineOption& option : detail::machine_options()) {
    if (!arguments.has(std::string(option.name))) continue;
    for (const auto& value : option.member.get_all(space))
      detail::check_beside({.board = space.board, .board_file = space.board_file}, option, value);
  }
  if (arguments.has("speed-grade")) {
    if (!arguments.has("device")) space.devices.clear();
    space.devices = detail::devices_beside(std::ranges::min(space.speed_grades), space.devices);
  }
  if ((space.board != hw::Board::none || space.board_file) && !space.with_fastest) {
    if (!arguments.has("ports")) space.ports = {1, 3};
    if (!arguments.has("product")) space.products.push_back(hw::Product::merged);
  }
  space.max_blocks = limit<int>(arguments, "max-blocks");
  space.max_luts = limit<int>(arguments, "max-luts");
  space.max_cycles = limit<int>(arguments, "max-cycles");
  space.max_latency_us = limit<double>(arguments, "max-latency-us");
  space.front_only = arguments.has("pareto");
  space.formula = formula(arguments);
  return space;
}

void run_hw_sweep(const Arguments& arguments) {
  arguments.exclude("json", "csv");
  std::string ending;
  for (const std::string flag : {"json", "csv"}) {
    arguments.exclude("output", flag);
    if (arguments.has(flag)) ending = '.' + flag;
  }
  if (arguments.has("output"))
    ending = output_ending(arguments, {".html", ".svg", ".csv", ".json"});

  std::optional<Progress> progress;
  const std::vector<hw::Estimate> all = hw::sweep(design_space(arguments), threads(arguments),
                                                  [&](std::size_t done, std::size_t total) {
                                                    if (!progress)
                                                      progress.emplace("machines", total);
                                                    (*progress)(done);
                                                  });
  if (all.empty()) note("No machine is within those limits.");

  const std::string report = [&] {
    if (ending == ".html") return hw::to_html(all);
    if (ending == ".svg") return hw::to_svg(all);
    if (ending == ".csv") return hw::to_csv(all);
    return ending == ".json" ? hw::to_json(all) : hw::to_text(all);
  }();
  arguments.has("output") ? write_output(arguments, report) : write(report);
}

}  // namespace

Command hw_sweep_command() {
  return {
      "hw sweep",
      "",
      "Map the design space and its Pareto front. With no list that shapes the core, it adds the "
      "pipelined, banked and one-port machines among which the best are",
      "tate3 hw sweep --device ecp5 --pareto --max-luts 20000\n"
      "tate3 hw sweep --digit 7,14 --units 1-6 --algorithm eta-t -o sweep.html",
      space_options({{"max-luts", "N", "leave out larger machines"},
                     {"max-blocks", "N", "leave out machines with more RAM blocks"},
                     {"max-cycles", "N", "leave out machines that take more cycles"},
                     {"max-latency-us", "T", "leave out slower machines"},
                     {"pareto", "", "leave out machines that are not on the front"},
                     {"output,o", "FILE", "a page (.html), its plot (.svg), .csv or .json"},
                     {"csv", "", "report as CSV"},
                     json_option,
                     threads_option,
                     force_option}),
      run_hw_sweep};
}

}  // namespace tate3::cli
