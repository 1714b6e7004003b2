#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <sstream>

#include "cli/console.hpp"
#include "hw_options.hpp"

namespace tate3::cli {
namespace {

/// What each item of the option's list chooses as `member`. For a number, an item may be a range.
template <class T>
void read_list(const Arguments& arguments, const std::string& option, T hw::Machine::*member,
               std::vector<T>& values) {
  if (!arguments.has(option)) return;
  const auto read = [&](const std::string& word) {
    return machine({{{option, {word}}}, {}}).*member;
  };
  values.clear();
  std::istringstream items(arguments.text(option) + ',');
  for (std::string item; std::getline(items, item, ',');) {
    const std::size_t dash = std::is_integral_v<T> ? item.find('-', 1) : std::string::npos;
    values.push_back(read(item.substr(0, dash)));
    if constexpr (std::is_integral_v<T>) {
      if (dash == std::string::npos) continue;
      const T last = read(item.substr(dash + 1));
      if (last < values.back()) throw UsageError(fmt::format("--{}: a range must rise", option));
      // Nothing above the degree is valid, and the library names the first value that is not.
      while (values.back() >= 0 && values.back() <= degree && values.back() < last) {
        values.push_back(values.back() + 1);
      }
    }
  }
}

template <class Number>
std::optional<Number> limit(const Arguments& arguments, const std::string& option) {
  const auto value = number<Number>(arguments, option, "a number above 0");
  if (value && !(*value > 0)) throw UsageError(fmt::format("--{} takes a number above 0", option));
  return value;
}

hw::Space design_space(const Arguments& arguments) {
  hw::Space space;
  read_list(arguments, "digit", &hw::Machine::digit, space.digits);
  read_list(arguments, "units", &hw::Machine::units, space.units);
  read_list(arguments, "algorithm", &hw::Machine::algorithm, space.algorithms);
  read_list(arguments, "product", &hw::Machine::product, space.products);
  read_list(arguments, "pipeline", &hw::Machine::pipeline, space.pipelines);
  read_list(arguments, "banks", &hw::Machine::banks, space.banks);
  read_list(arguments, "device", &hw::Machine::device, space.devices);
  space.with_fastest = std::ranges::none_of(
      std::array{"digit", "units", "algorithm", "product", "pipeline", "banks"},
      [&](const char* list) { return arguments.has(list); });
  space.method = arguments.text("method");
  space.clock_mhz = clock_mhz(arguments);
  space.max_luts = limit<int>(arguments, "max-luts");
  space.max_cycles = limit<int>(arguments, "max-cycles");
  space.max_latency_us = limit<double>(arguments, "max-latency-us");
  space.front_only = arguments.has("pareto");
  return space;
}

void run_hw_sweep(const Arguments& arguments) {
  arguments.expect_operands({});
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
  const hw::Space usual;
  return {
      "hw sweep",
      "",
      "Map the design space and its Pareto front. With no list but --device, it adds the pipelined "
      "and banked machines among which the best are",
      "tate3 hw sweep --device ecp5 --pareto --max-luts 20000\n"
      "tate3 hw sweep --digit 7,14 --units 1-6 --algorithm eta-t -o sweep.html",
      {{"digit", "LIST",
        fmt::format("sizes and ranges, as in 1-4,14; by default {}", fmt::join(usual.digits, ","))},
       {"units", "LIST", fmt::format("likewise; by default {}", fmt::join(usual.units, ","))},
       {"algorithm", "LIST", "by default duursma-lee,eta-t"},
       {"product", "LIST", "by default 15,18,sparse; there is also merged"},
       {"pipeline", "LIST", "by default 0"},
       {"banks", "LIST", "by default 1"},
       {"device", "LIST", "by default xc2vp; there is also ecp5"},
       {"method", "M", "one method for every digit size, or best"},
       {"clock-mhz", "F", "one clock for every machine"},
       {"max-luts", "N", "leave out larger machines"},
       {"max-cycles", "N", "leave out machines that take more cycles"},
       {"max-latency-us", "T", "leave out slower machines"},
       {"pareto", "", "leave out machines that are not on the front"},
       {"output,o", "FILE", "a page (.html), its plot (.svg), .csv or .json"},
       {"csv", "", "report as CSV"},
       json_option(),
       threads_option(),
       force_option()},
      run_hw_sweep};
}

}  // namespace tate3::cli
