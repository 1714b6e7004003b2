#include <fmt/format.h>

#include <algorithm>

#include <tate3/field/detail/lfsr_netlist.hpp>
#include <tate3/hardware/report.hpp>
#include <tate3/hardware/sweep.hpp>

#include "assets.hpp"
#include "plot.hpp"
#include "svg.hpp"
#include "text.hpp"

namespace tate3::hw {
namespace {

using Sweep = std::span<const Estimate>;

/// Homer Hsing's cores on OpenCores. docs/synthesis.md has the source of each figure.
struct OpenCore {
  std::string_view name;
  int cycles;
  int luts;
};

constexpr std::array<OpenCore, 2> open_cores{
    {{"Tiny Tate", 52'512, 3'096}, {"Tate Bilinear Pairing", 75'812, 47'083}}};

Field pareto_field(const Estimate& estimate, Sweep sweep) {
  return Field::of_json("pareto", on_pareto_front(estimate, sweep) ? "true" : "false");
}

const std::vector<std::string> headings{"D",      "method", "units", "algorithm", "product",
                                        "cycles", "MHz",    "µs",    "LUT4",      "busy"};

std::vector<std::string> table_row(const Estimate& e) {
  return {grouped(e.machine.digit),
          e.machine.method,
          grouped(e.machine.units),
          std::string(name(e.machine.algorithm)),
          std::string(name(e.machine.product)),
          grouped(e.cycles),
          fmt::format("{:.0f}", e.clock.mhz),
          fmt::format("{:.1f}", e.latency_us()),
          grouped(e.area.luts),
          fmt::format("{:.0f}%", 100 * e.load.multipliers)};
}

std::string verilog_command(const Estimate& estimate) {
  return fmt::format("tate3 hw verilog {} -o core", to_options(estimate.machine));
}

/// The open cores have no clock on the paper's FPGA, so in time each is a bar over Table 1's
/// clocks.
Plot::Series open_core_series(const OpenCore& core, Sweep sweep, bool in_cycles) {
  std::vector<double> clocks{1.0 * detail::published_multipliers.back().mhz,
                             1.0 * detail::published_multipliers.front().mhz};
  if (!sweep.empty() && sweep[0].machine.clock_mhz) clocks = {sweep[0].clock.mhz};
  Plot::Series series{"open cores", palette[2], true};
  if (in_cycles) {
    clocks = {1};
  } else {
    series.name += fmt::format(" at {} MHz", fmt::join(clocks, " to "));
  }
  for (const double mhz : clocks) {
    series.points.push_back({1.0 * core.luts, core.cycles / mhz, "",
                             fmt::format("{}: {} cycles, {} LUT4", core.name, grouped(core.cycles),
                                         grouped(core.luts))});
  }
  series.points[0].label = core.name;
  if (&core != open_cores.data()) series.name.clear();
  return series;
}

std::string sweep_plot(Sweep sweep, bool in_cycles) {
  Plot plot{fmt::format("{} of one pairing on each of {}", in_cycles ? "Cycles" : "Latency",
                        counted(static_cast<int>(sweep.size()), "machine")),
            "area, LUT4 (modelled)",
            in_cycles ? "cycles (exact)" : "latency, µs (exact cycles, at the multiplier's clock)",
            {{"Duursma–Lee", palette[1]}, {"η_T", palette[4]}}};
  Plot::Series front{
      in_cycles ? "Pareto front of latency and area" : "Pareto front: units × digit size", "#222",
      !in_cycles};
  for (const Estimate& e : sweep) {
    Plot::Point point{1.0 * e.area.luts, in_cycles ? e.cycles : e.latency_us(), "",
                      fmt::format("{} cycles, {:.1f} µs, {} LUT4\n{}", grouped(e.cycles),
                                  e.latency_us(), grouped(e.area.luts), verilog_command(e))};
    if (on_pareto_front(e, sweep)) {
      if (!in_cycles) point.label = fmt::format("{} × D{}", e.machine.units, e.machine.digit);
      front.points.push_back(point);
    } else {
      plot.series[e.machine.algorithm == Algorithm::eta_t ? 1 : 0].points.push_back(point);
    }
  }
  std::ranges::sort(front.points, {}, &Plot::Point::x);
  plot.series.push_back(front);
  for (const auto& core : open_cores)
    plot.series.push_back(open_core_series(core, sweep, in_cycles));
  return plot.svg();
}

std::string html_table(Sweep sweep, bool front_only) {
  std::string html = fmt::format("<table>\n<tr><th>{}<th>command\n", fmt::join(headings, "<th>"));
  for (const Estimate& e : sweep) {
    if (front_only && !on_pareto_front(e, sweep)) continue;
    std::vector<std::string> cells = table_row(e);
    std::ranges::transform(cells, cells.begin(), escaped);
    html += fmt::format("<tr><td>{}<td><code>{}</code>\n", fmt::join(cells, "<td>"),
                        escaped(verilog_command(e)));
  }
  return html + "</table>";
}

}  // namespace

std::string to_text(Sweep sweep) {
  Table table{headings};
  int front = 0;
  for (const Estimate& estimate : sweep) {
    const bool best = on_pareto_front(estimate, sweep);
    front += best;
    table.emplace_back(table_row(estimate)).emplace_back(best ? "*" : "");
  }
  return fmt::format(
      "{}\n* {} of {} on the Pareto front of latency and area.\n"
      "Cycles and the multipliers' busy share are exact, and LUT4 modelled. Unless given, MHz is\n"
      "the multiplier's alone: published for Table 1's digit sizes, and modelled for the others.\n",
      aligned(table, "rlrllrrrrrl"), front, counted(static_cast<int>(sweep.size()), "machine"));
}

std::string to_json(Sweep sweep) {
  std::vector<std::string> objects;
  for (const Estimate& estimate : sweep) {
    Fields fields = all_fields(estimate);
    fields.push_back(pareto_field(estimate, sweep));
    objects.push_back(json_object(fields, 2));
  }
  return json_array(objects, 1) + '\n';
}

std::string to_csv(Sweep sweep) {
  std::string csv;
  for (const Field& field : scalar_fields({})) csv.append(field.key).push_back(',');
  csv += "pareto\n";
  for (const Estimate& estimate : sweep) {
    for (const Field& field : scalar_fields(estimate)) csv.append(field.value).push_back(',');
    csv.append(pareto_field(estimate, sweep).value).push_back('\n');
  }
  return csv;
}

std::string to_svg(Sweep sweep) { return sweep_plot(sweep, false); }

std::string to_html(Sweep sweep) {
  return filled("report/sweep.html", {{"latency", sweep_plot(sweep, false)},
                                      {"cycles", sweep_plot(sweep, true)},
                                      {"front", html_table(sweep, true)},
                                      {"all", html_table(sweep, false)}});
}

}  // namespace tate3::hw
