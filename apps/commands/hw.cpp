#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/console.hpp"
#include "hw_options.hpp"

namespace tate3::cli {
namespace {

template <class Report>
void print_report(const Arguments& arguments, const Report& report) {
  write(arguments.has("json") ? hw::to_json(report) : hw::to_text(report));
}

void run_hw_estimate(const Arguments& arguments) {
  arguments.expect_operands({});
  print_report(arguments, hw::Core(machine(arguments)).estimate());
}

void run_hw_simulate(const Arguments& arguments) {
  arguments.expect_operands({"P", "Q"});
  const hw::Core core(machine(arguments));
  const Point p = point_operand(arguments, 0, "P");
  const auto [value, cycles] = core.simulate(p, point_operand(arguments, 1, "Q"));
  const std::string text = to_text(value, notation(arguments));
  if (arguments.has("json")) return print_json({{"cycles", cycles}, {"value", text}});
  print(text);
  note(fmt::format("{} cycles", cycles));
}

void run_hw_trace(const Arguments& arguments) {
  arguments.expect_operands({});
  const bool picture = output_ending(arguments, {".json", ".svg"}) == ".svg";
  const auto from = arguments.integer("from", 0, 1'000'000);
  const auto cycles = arguments.integer("cycles", 1, hw::Core::max_timeline_cycles);
  if (!picture && (from || cycles)) {
    throw UsageError("--from and --cycles are for .svg: a .json trace has every cycle");
  }
  const hw::Core core(machine(arguments));
  if (!picture) return write_output(arguments, core.perfetto_trace());

  const hw::CycleRange typical = core.typical_range();
  const int begin = from ? static_cast<int>(*from) : typical.begin;
  const int length = cycles ? static_cast<int>(*cycles) : typical.end - typical.begin;
  write_output(arguments, core.timeline({begin, std::min(begin + length, core.estimate().cycles)}));
}

void run_hw_multiplier(const Arguments& arguments) {
  arguments.expect_operands({});
  if (arguments.has("table")) {
    for (const char* other : {"digit", "method"}) arguments.exclude("table", other);
    const bool picture = arguments.has("output") && output_ending(arguments, {".svg"}) == ".svg";
    print_report(arguments, hw::paper_multipliers());
    if (picture) write_output(arguments, hw::to_svg(hw::paper_multipliers()));
    return;
  }
  const hw::Machine chosen = machine(arguments);
  const Lfsr lfsr(chosen.digit, chosen.method);
  print_report(arguments, hw::estimate(lfsr));
  if (arguments.has("output")) write_design(arguments, hw::verilog(lfsr));
}

void run_hw_verilog(const Arguments& arguments) {
  arguments.expect_operands({});
  write_design(arguments, hw::Core(machine(arguments)).verilog());
}

}  // namespace

std::vector<Command> hw_commands() {
  return {
      {"hw estimate", "", "Count a pairing core's cycles and area, and say what limits it",
       "tate3 hw estimate --units 2 --algorithm eta-t --product sparse",
       machine_options({json_option()}), run_hw_estimate},
      {"hw simulate", "P Q", "Compute e(P, Q) on that core, clock by clock",
       "tate3 hw simulate --digit 7 $(tate3 point random --count 2)",
       machine_options({format_option(), basis_option(), compat_option(), json_option()}),
       run_hw_simulate},
      {"hw trace", "-o FILE", "Draw the core's schedule",
       "tate3 hw trace -o timeline.svg --from 0 --cycles 60\ntate3 hw trace --units 4 -o "
       "trace.json",
       machine_options({{"output,o", "FILE", ".json for ui.perfetto.dev, or .svg for a timeline"},
                        {"from", "N", "the timeline's first cycle; by default, in the Miller loop"},
                        {"cycles", "N", "how many it shows, up to 2000"},
                        force_option()}),
       run_hw_trace},
      hw_sweep_command(),
      {"hw multiplier", "", "Count one LFSR multiplier's cells, depth and clocks",
       "tate3 hw multiplier --table\ntate3 hw multiplier --digit 14 --method best -o multiplier",
       multiplier_options({{"table", "", "compare with the paper's Table 1 and figure 2"},
                           {"output,o", "DIR",
                            "write its Verilog and a bench; with --table, figure 2 as FILE.svg"},
                           json_option(),
                           force_option()}),
       run_hw_multiplier},
      {"hw verilog", "-o DIR", "Write the core as Verilog, with a self-checking bench",
       "tate3 hw verilog --algorithm eta-t --product sparse -o core",
       machine_options({{"output,o", "DIR", "gets rtl/, tb/ and a README.md"}, force_option()}),
       run_hw_verilog},
  };
}

}  // namespace tate3::cli
